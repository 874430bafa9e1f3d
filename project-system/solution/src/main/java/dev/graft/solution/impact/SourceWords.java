package dev.graft.solution.impact;

import dev.graft.solution.cache.Fingerprint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The identifiers and keywords of a Java source, which need not compile. */
public final class SourceWords {
  private static final Set<String> DECLARING = Set.of("class", "interface", "enum", "record");

  /** With the dots, semicolons and at signs between them, but without comments and literals. */
  private final List<String> words = new ArrayList<>();

  public SourceWords(String source) {
    String text = unescape(source);
    int at = 0;
    while (at < text.length()) {
      at = scan(text, at);
    }
  }

  public Names names() {
    return Names.of(new HashSet<>(words));
  }

  /** The package as a folder, such as {@code java/util/}; empty for the unnamed one. */
  String packageFolder() {
    int keyword = words.indexOf("package");
    return keyword < 0 ? "" : nameAt(keyword + 1).replace('.', '/') + "/";
  }

  /** The simple names of the classes that it declares, at any depth. */
  public Set<String> declared() {
    Set<String> names = new HashSet<>();
    for (int i = 1; i < words.size(); i++) {
      if (DECLARING.contains(words.get(i - 1))
          && Character.isJavaIdentifierStart(words.get(i).codePointAt(0))) {
        names.add(words.get(i));
      }
    }
    return names;
  }

  /** A fingerprint of which annotations it uses, those that no class file keeps among them. */
  long annotations() {
    Set<String> names = new TreeSet<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equals("@")) {
        names.add(nameAt(i + 1));
      }
    }
    Fingerprint all = new Fingerprint();
    names.forEach(all::add);
    return all.value();
  }

  /** Of a module descriptor: the module's name. */
  public String module() {
    return nameAt(words.indexOf("module") + 1);
  }

  /** Of a module descriptor: the modules that it requires. */
  public List<String> requires() {
    List<String> modules = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equals("requires")) {
        int name = i + 1;
        while (Set.of("static", "transitive").contains(nameAt(name))) {
          name++;
        }
        modules.add(nameAt(name));
      }
    }
    return modules;
  }

  private String nameAt(int start) {
    int end = start + 1;
    while (end < words.size() && words.get(end).equals(".")) {
      end += 2;
    }
    return end > words.size() ? "" : String.join("", words.subList(start, end));
  }

  /** Takes the token at this place, and returns the place after it. */
  private int scan(String text, int start) {
    int first = text.codePointAt(start);
    int end = start + Character.charCount(first);
    if (first == '/' && text.startsWith("/", end)) {
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
    } else if (first == '/' && text.startsWith("*", end)) {
      int close = text.indexOf("*/", end + 1);
      end = close < 0 ? text.length() : close + 2;
    } else if (first == '"' || first == '\'') {
      String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : Character.toString(first);
      end = start + quote.length();
      while (end < text.length() && !text.startsWith(quote, end)) {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      end += quote.length();
    } else if (first == '.' || first == ';' || first == '@') {
      words.add(Character.toString(first));
    } else if (Character.isJavaIdentifierStart(first)) {
      StringBuilder word = new StringBuilder().appendCodePoint(first);
      while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
        int next = text.codePointAt(end);
        if (!Character.isIdentifierIgnorable(next)) {
          word.appendCodePoint(next);
        }
        end += Character.charCount(next);
      }
      words.add(word.toString());
    }
    return end;
  }

  /** Unicode escapes count everywhere: one can spell an identifier, or end a comment. */
  private static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    int copied = 0;
    for (int at = text.indexOf('\\'); at >= 0; ) {
      int digits = at + 1;
      while (text.startsWith("u", digits)) {
        digits++;
      }
      boolean escape = digits > at + 1 && digits + 4 <= text.length();
      for (int i = digits; escape && i < digits + 4; i++) {
        escape = HexFormat.isHexDigit(text.charAt(i));
      }
      if (escape) {
        plain.append(text, copied, at);
        plain.append((char) HexFormat.fromHexDigits(text, digits, digits + 4));
        copied = digits + 4;
      }
      at = text.indexOf('\\', at + 2);
    }
    return copied == 0 ? text : plain.append(text, copied, text.length()).toString();
  }
}
