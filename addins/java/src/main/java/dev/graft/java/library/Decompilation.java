package dev.graft.java.library;

import dev.graft.java.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jetbrains.java.decompiler.api.Decompiler;
import org.jetbrains.java.decompiler.main.Init;
import org.jetbrains.java.decompiler.main.decompiler.ConsoleFileSaver;
import org.jetbrains.java.decompiler.main.extern.IContextSource;
import org.jetbrains.java.decompiler.main.extern.IFernflowerLogger;
import org.jetbrains.java.decompiler.main.extern.IFernflowerPreferences;
import org.jetbrains.java.decompiler.main.extern.IResultSaver;
import org.jspecify.annotations.Nullable;

/** Has Vineflower write the source of one top-level class, with the classes nested in it. */
final class Decompilation implements IContextSource, IContextSource.IOutputSink {
  private static final String SECONDS_PER_METHOD = "10";

  private final ClassFile top;
  private String text = "";
  private final Map<Integer, Integer> lines = new TreeMap<>();

  Decompilation(ClassFile top) {
    this.top = top;
    startVineflower();
    Decompiler.builder()
        .inputs(this)
        .libraries(new Neighbours(top.root()))
        .output(new ConsoleFileSaver(null))
        .logger(IFernflowerLogger.NO_OP)
        .option(IFernflowerPreferences.BYTECODE_SOURCE_MAPPING, "1")
        .option(IFernflowerPreferences.INDENT_STRING, "    ")
        .option(IFernflowerPreferences.NEW_LINE_SEPARATOR, "1")
        .option(IFernflowerPreferences.INCLUDE_JAVA_RUNTIME, "1")
        .option(IFernflowerPreferences.THREADS, "1")
        .option(IFernflowerPreferences.MAX_PROCESSING_METHOD, SECONDS_PER_METHOD)
        .option(
            IFernflowerPreferences.BANNER,
            "// Decompiled from "
                + (top.root().module().isEmpty()
                    ? String.valueOf(top.root().origin().getFileName())
                        .replaceAll("[^\\p{L}\\p{N} ._+-]", "?")
                    : top.root().module())
                + ", which has no sources here.\n")
        .build()
        .decompile();
  }

  /**
   * Vineflower looks for plugins at the place of its code. In an addin that is a {@code jar:}
   * address, for which it prints a stack trace unless a file system is open there.
   */
  private static void startVineflower() {
    try {
      URI home = Init.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      if (home.getScheme().equals("jar")) {
        FileSystem open = FileSystems.newFileSystem(home, Map.of());
        try (open) {
          Init.init();
        }
      }
    } catch (IOException | URISyntaxException | FileSystemAlreadyExistsException e) {
      // It decompiles without plugins all the same.
    }
  }

  /** Empty if the class could not be read. */
  String text() {
    return text;
  }

  /** For lines of the class file's table, where their code stands in the text. */
  Map<Integer, Integer> lines() {
    return lines;
  }

  @Override
  public String getName() {
    return top.binaryName();
  }

  @Override
  public Entries getEntries() {
    String name = top.binaryName();
    return new Entries(
        top.root().classesIn(Words.qualifier(name)).stream()
            .map(ClassFile::binaryName)
            .filter(each -> (each + "$").startsWith(name + "$"))
            .map(each -> Entry.atBase(each.replace('.', '/')))
            .toList(),
        List.of(),
        List.of());
  }

  @Override
  public @Nullable InputStream getInputStream(String resource) throws IOException {
    return new Neighbours(top.root()).getInputStream(resource);
  }

  @Override
  public IOutputSink createOutputSink(IResultSaver saver) {
    return this;
  }

  @Override
  public void acceptClass(
      String qualifiedName, String fileName, @Nullable String content, int @Nullable [] mapping) {
    if (content != null && qualifiedName.replace('/', '.').equals(top.binaryName())) {
      text = content;
      for (int i = 0; mapping != null && i + 1 < mapping.length; i += 2) {
        lines.put(mapping[i], mapping[i + 1]);
      }
    }
  }

  @Override
  public void begin() {}

  @Override
  public void acceptDirectory(String directory) {}

  @Override
  public void acceptOther(String path) {}

  @Override
  public void close() {}

  /** The other classes of the jar, which tell about generics and overrides. */
  private record Neighbours(ClassRoot root) implements IContextSource {
    @Override
    public String getName() {
      return root.origin().toString();
    }

    @Override
    public boolean isLazy() {
      return true;
    }

    @Override
    public Entries getEntries() {
      return Entries.EMPTY;
    }

    @Override
    public @Nullable InputStream getInputStream(String resource) throws IOException {
      ClassFile file =
          root.find(resource.replaceFirst("\\.class$", "").replace('/', '.')).orElse(null);
      return file == null ? null : file.openInputStream();
    }
  }
}
