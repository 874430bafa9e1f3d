package dev.graft.git.members;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Languages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Merges the bytes of files, which keep their encoding, byte-order mark and line ends. */
@SuppressWarnings("ArrayRecordComponent") // written out at once, and never compared
public record FileMerge(byte[] bytes, int conflicts) {
  public static final int MAX_BYTES = 32 << 20;
  private static final String MARK = "\uFEFF";

  /**
   * Merges a Java file.
   *
   * @throws DiagnosticException if the three are not text of one encoding
   */
  public static FileMerge of(Grammar grammar, Path file, byte[] base, byte[] ours, byte[] theirs) {
    List<byte[]> all = List.of(base, ours, theirs);
    Set<Charset> charsets =
        all.stream()
            .filter(bytes -> bytes.length > 0)
            .map(FileMerge::charsetOf)
            .collect(Collectors.toSet());
    // Any encoding that holds ASCII passes through Latin-1 unharmed.
    Charset charset =
        charsets.size() == 1 ? charsets.iterator().next() : StandardCharsets.ISO_8859_1;
    List<String> texts = all.stream().map(bytes -> new String(bytes, charset)).toList();
    for (int i = 0; i < all.size(); i++) {
      if (texts.get(i).indexOf(0) >= 0
          || !Arrays.equals(texts.get(i).getBytes(charset), all.get(i))) {
        throw new DiagnosticException(
            Location.of(file), "cannot merge: the versions are not text of one encoding");
      }
    }
    String mark =
        charset.equals(StandardCharsets.ISO_8859_1)
            ? new String(MARK.getBytes(UTF_8), charset)
            : MARK;
    boolean marked =
        texts
            .get(texts.get(0).startsWith(mark) == texts.get(1).startsWith(mark) ? 2 : 1)
            .startsWith(mark);
    List<String> bare =
        texts.stream()
            .map(text -> text.startsWith(mark) ? text.substring(mark.length()) : text)
            .toList();
    Merged merged = MemberMerge.merge(grammar, file, bare.get(0), bare.get(1), bare.get(2));
    return new FileMerge(
        ((marked ? mark : "") + merged.text()).getBytes(charset), merged.conflicts());
  }

  /** By the byte-order mark; else UTF-8 if it is valid, and Latin-1 if not. */
  public static Charset charsetOf(byte[] bytes) {
    return Document.charsetOf(bytes, UTF_8);
  }

  /** A file's bytes, up to the limit. */
  public static byte[] read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new DiagnosticException(Location.of(file), "it is larger than 32 MiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }

  public static boolean isJava(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  static Grammar requireJava(Languages languages) {
    return java(languages).orElseThrow(() -> new DiagnosticException(null, "no addin reads Java"));
  }

  /** Java's grammar, if an addin provides it. */
  public static Optional<Grammar> java(Languages languages) {
    return languages.of(Grammar.class, Path.of("Any.java")).stream()
        .findFirst()
        .map(provider -> provider.ask(grammar -> grammar));
  }
}
