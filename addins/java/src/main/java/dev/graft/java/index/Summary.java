package dev.graft.java.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.java.text.Lexer;
import dev.graft.java.text.LineTable;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Kind;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the index knows of one source file. It depends on nothing but the file's text. */
public final class Summary {
  /**
   * A type or a member.
   *
   * @param owner the names of the types around it, joined by dots; empty at the top
   */
  public record Declaration(
      Kind kind,
      String name,
      String owner,
      String parameters,
      boolean isPublic,
      int line,
      int column) {}

  private final Path file;
  private final long stamp;
  private final String packageName;
  private final String stub;
  private final List<String> imports;
  private final List<Declaration> declarations;
  private final int[] words;
  private final List<String> topLevelTypes = new ArrayList<>(1);
  private volatile @Nullable String typesAlone;

  private Summary(
      Path file,
      long stamp,
      String packageName,
      String stub,
      List<String> imports,
      List<Declaration> declarations,
      int[] words) {
    this.file = file;
    this.stamp = stamp;
    this.packageName = packageName;
    this.stub = stub;
    this.imports = imports;
    this.declarations = declarations;
    this.words = words;
    for (Declaration each : declarations) {
      if (each.owner().isEmpty() && each.kind().isType()) {
        topLevelTypes.add(each.name());
      }
    }
  }

  /** Summarizes a text; {@code stamp} tells later whether its file has changed. */
  public static Summary of(Document document, long stamp) {
    String text = document.text();
    Skeleton skeleton = Skeleton.of(text);
    LineTable lines = new LineTable(text);
    List<Declaration> declarations = new ArrayList<>();
    for (Skeleton.Declared each : skeleton.declarations()) {
      declarations.add(
          new Declaration(
              each.kind(),
              each.name(),
              each.owner(),
              each.parameters(),
              each.isPublic(),
              lines.line(each.offset()),
              lines.column(each.offset())));
    }
    List<String> imports = new ArrayList<>();
    skeleton.imports().forEach(each -> imports.add(each.name().intern()));
    return new Summary(
        document.file(),
        stamp,
        skeleton.packageName(),
        skeleton.stub(),
        imports,
        declarations,
        hashes(text));
  }

  private static int[] hashes(String text) {
    Set<Integer> hashes = new HashSet<>();
    Lexer.words(
        text,
        (start, end) -> {
          int hash = 0;
          for (int at = start; at < end; at++) {
            hash = 31 * hash + text.charAt(at);
          }
          hashes.add(hash);
        });
    return hashes.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  public Path file() {
    return file;
  }

  long stamp() {
    return stamp;
  }

  public String packageName() {
    return packageName;
  }

  /** Its source without bodies, which the compiler reads in its place. */
  public String stub() {
    return stub;
  }

  /** Its {@link #stub} without fields and methods. */
  public String typesAlone() {
    String known = typesAlone;
    if (known == null) {
      known = Skeleton.of(stub).typesAlone();
      typesAlone = known;
    }
    return known;
  }

  public List<String> imports() {
    return imports;
  }

  public List<Declaration> declarations() {
    return declarations;
  }

  public List<String> topLevelTypes() {
    return topLevelTypes;
  }

  /** The qualified name of what declares {@code declaration}: a type, or else the package. */
  public String containerOf(Declaration declaration) {
    String owner = declaration.owner();
    return packageName.isEmpty() || owner.isEmpty()
        ? packageName + owner
        : packageName + "." + owner;
  }

  /** Whether the word may stand in the file, in code or not. Rarely true though it does not. */
  public boolean mentions(String word) {
    return Arrays.binarySearch(words, word.hashCode()) >= 0;
  }

  void write(DataOutputStream out) throws IOException {
    write(out, file.toString());
    out.writeLong(stamp);
    write(out, packageName);
    write(out, stub);
    out.writeInt(imports.size());
    for (String name : imports) {
      write(out, name);
    }
    out.writeInt(declarations.size());
    for (Declaration each : declarations) {
      write(out, each.kind().name());
      write(out, each.name());
      write(out, each.owner());
      write(out, each.parameters());
      out.writeByte(each.isPublic() ? 1 : 0);
      out.writeInt(each.line());
      out.writeInt(each.column());
    }
    ByteBuffer hashes = ByteBuffer.allocate(4 + 4 * words.length).putInt(words.length);
    hashes.asIntBuffer().put(words);
    out.write(hashes.array());
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static Summary read(ByteBuffer in) {
    Path file = Path.of(text(in));
    long stamp = in.getLong();
    String packageName = text(in);
    String stub = text(in);
    List<String> imports = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      imports.add(text(in).intern());
    }
    List<Declaration> declarations = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      declarations.add(
          new Declaration(
              Kind.valueOf(text(in)),
              text(in),
              text(in).intern(),
              text(in),
              in.get() == 1,
              in.getInt(),
              in.getInt()));
    }
    int[] words = new int[in.getInt()];
    in.asIntBuffer().get(words);
    in.position(in.position() + 4 * words.length);
    return new Summary(file, stamp, packageName, stub, imports, declarations, words);
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
