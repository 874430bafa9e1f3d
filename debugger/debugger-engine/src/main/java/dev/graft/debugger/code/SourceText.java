package dev.graft.debugger.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The little that the debugger reads of a source file itself. */
public record SourceText(Path file, List<String> lines) {
  private static final long MAX_BYTES = 64L << 20;
  private static final Pattern PACKAGE = Pattern.compile("(?:^|[\\s;)])package\\s+([^;]+);");

  /** In UTF-8 or UTF-16; any other encoding is read well enough to count lines. */
  public static SourceText read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new DiagnosticException(
            dev.graft.core.api.Location.of(file), "the debugger reads sources of at most 64 MiB");
      }
      byte[] bytes = Files.readAllBytes(file);
      boolean wide =
          bytes.length > 1
              && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
      String text = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8);
      if (!wide && text.indexOf('\ufffd') >= 0) {
        text = new String(bytes, ISO_8859_1);
      }
      return new SourceText(file, withoutComments(text.replace('\ufeff', ' ')).lines().toList());
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }

  private static String withoutComments(String text) {
    StringBuilder code = new StringBuilder(text);
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        end = after(text, at + 2, text.charAt(at + 1) == '*' ? "*/" : "\n", false);
        for (int i = at; i < end; i++) {
          code.setCharAt(
              i, text.charAt(i) == '\n' || text.charAt(i) == '\r' ? text.charAt(i) : ' ');
        }
      } else if (text.startsWith("\"\"\"", at)) {
        end = after(text, at + 3, "\"\"\"", true);
      } else if (c == '"' || c == '\'') {
        end = after(text, at + 1, String.valueOf(c), true);
      }
      at = end;
    }
    return code.toString();
  }

  private static int after(String text, int from, String closing, boolean escapes) {
    int at = from;
    while (at < text.length()
        && !text.startsWith(closing, at)
        && !(closing.equals("\n") && text.charAt(at) == '\r')) {
      at += escapes && text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + closing.length());
  }

  /** A line without its comments and the spaces around it, counting from 1. */
  public String line(int number) {
    return number >= 1 && number <= lines.size() ? lines.get(number - 1).strip() : "";
  }

  /** What stands before the first type's body. */
  public String head() {
    String text = String.join("\n", lines);
    return text.substring(0, Math.max(0, text.indexOf('{')));
  }

  /** That of the class which the file is named after. */
  public String className() {
    return sourcePath().replaceFirst("\\.[^./]*$", "").replace('/', '.');
  }

  /** Such as {@code shop/Main.java}. */
  public String sourcePath() {
    Matcher declared = PACKAGE.matcher(head());
    return (declared.find() ? declared.group(1).replaceAll("\\s", "").replace('.', '/') + "/" : "")
        + file.getFileName();
  }
}
