package dev.graft.java.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A source that the compiler reads from memory, or a file that a processor writes there. */
final class MemoryFile extends SimpleJavaFileObject {
  private static final URI NOWHERE = URI.create("graft:/source");

  private final String name;
  private final String binaryName;
  private final boolean anyName;
  private Supplier<String> text;

  private MemoryFile(
      URI uri,
      JavaFileObject.Kind kind,
      String name,
      String binaryName,
      boolean anyName,
      Supplier<String> text) {
    super(uri, kind);
    this.name = name;
    this.binaryName = binaryName;
    this.anyName = anyName;
    this.text = text;
  }

  static MemoryFile of(Path file, String text) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    return new MemoryFile(
        file.toUri(), JavaFileObject.Kind.SOURCE, file.toString(), name, false, () -> text);
  }

  /** Stands for the file that declares a type, whatever that file is called. */
  static MemoryFile stub(Path file, String binaryName, Supplier<String> text) {
    return new MemoryFile(
        NOWHERE, JavaFileObject.Kind.SOURCE, file.toString(), binaryName, true, text);
  }

  static MemoryFile output(String binaryName, JavaFileObject.Kind kind) {
    return new MemoryFile(NOWHERE, kind, binaryName + kind.extension, binaryName, false, () -> "");
  }

  String binaryName() {
    return binaryName;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isNameCompatible(String simpleName, JavaFileObject.Kind wanted) {
    return wanted == kind
        && (anyName
            ? !simpleName.endsWith("-info")
            : ("." + binaryName).endsWith("." + simpleName));
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text.get();
  }

  @Override
  public InputStream openInputStream() {
    return new ByteArrayInputStream(text.get().getBytes(UTF_8));
  }

  @Override
  public Writer openWriter() {
    return new OutputStreamWriter(openOutputStream(), UTF_8);
  }

  @Override
  public OutputStream openOutputStream() {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        String written = toString(UTF_8);
        text = () -> written;
      }
    };
  }
}
