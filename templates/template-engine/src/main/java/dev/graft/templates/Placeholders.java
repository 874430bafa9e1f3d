package dev.graft.templates;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills in <code>{{name}}</code> and <code>{{name|filter}}</code>, escaped for where they land. */
final class Placeholders {
  /** Names that every template may use. The last two are code, and are not escaped. */
  static final Set<String> BUILT_IN =
      Set.of("graftHome", "year", "package", "assembly", "main", "packageLine", "open");

  private static final Pattern FORM = Pattern.compile("\\{\\{([A-Za-z]\\w*)((?:\\|\\w+)*)}}");
  private static final Map<String, UnaryOperator<String>> FILTERS =
      Map.of(
          "id",
          Names::id,
          "class",
          Names::className,
          "package",
          Names::packagePart,
          "path",
          name -> name.replace('.', '/'));

  private Placeholders() {}

  static boolean isIn(String text) {
    return FORM.matcher(text).find();
  }

  /** Writes a text so that filling it in gives the text again. */
  static String quote(String text) {
    return FORM.matcher(text).replaceAll(found -> "{{open}}" + found.group().substring(2));
  }

  /** {@code start} is where the text begins, for the line of a fault. */
  static String fill(
      String text, Map<String, String> values, UnaryOperator<String> escape, Location start) {
    return FORM.matcher(text)
        .replaceAll(
            found -> {
              String name = found.group(1);
              String own = values.getOrDefault("package", "");
              String value =
                  name.equals("open")
                      ? "{{"
                      : name.equals("packageLine")
                          ? (own.isEmpty() ? "" : "package " + own + ";\n\n")
                          : values.get(name);
              List<String> filters =
                  Stream.of(found.group(2).split("\\|"))
                      .filter(filter -> !filter.isEmpty())
                      .toList();
              if (value == null || !FILTERS.keySet().containsAll(filters)) {
                int line =
                    start.line()
                        + (int)
                            text.substring(0, found.start()).chars().filter(c -> c == '\n').count();
                throw new DiagnosticException(
                    new Location(start.file(), line, line == start.line() ? start.column() : 1),
                    value == null
                        ? found.group() + " names no parameter"
                        : found.group()
                            + " has an unknown filter; there are id, class, package and path");
              }
              for (String filter : filters) {
                value = Objects.requireNonNull(FILTERS.get(filter)).apply(value);
              }
              return Matcher.quoteReplacement(
                  name.equals("packageLine") ? value : escape.apply(value));
            });
  }

  /** The escaping for a file of this name. */
  static UnaryOperator<String> escaping(String file) {
    return switch (file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      // An octal slash is a slash in a string, and does not end a comment.
      case "java" -> text -> quoted(text).replace("*/", "*\\057");
      case "json", "js" -> Placeholders::quoted;
      case "xml", "addin", "html", "svg", "fxml", "xhtml" -> Placeholders::xml;
      case "properties" -> Placeholders::property;
      default -> UnaryOperator.identity();
    };
  }

  private static String quoted(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  private static String property(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c > '~'
                    ? "\\u" + HexFormat.of().toHexDigits((char) c)
                    : ("\\=:#!".indexOf(c) >= 0 ? "\\" : "") + (char) c)
        .collect(Collectors.joining());
  }
}
