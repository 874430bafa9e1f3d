package dev.graft.templates;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** What may be a name, and the names that can be made from any text. */
final class Names {
  private static final Set<String> NO_TYPE_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
  private static final int MAX_LENGTH = 100;

  private Names() {}

  private static List<String> words(String text) {
    String plain =
        java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss");
    List<String> words =
        Stream.of(plain.split("[^A-Za-z0-9]+")).filter(word -> !word.isEmpty()).toList();
    return words.isEmpty() ? List.of("app") : words;
  }

  /** Fit for an artifact or a folder: {@code Café Shop} gives {@code cafe-shop}. */
  static String id(String text) {
    String id = String.join("-", words(text)).toLowerCase(Locale.ROOT);
    return DEVICE.matcher(id).matches() ? id + "-app" : id;
  }

  /** One part of a package's name: {@code cafeshop}. */
  static String packagePart(String text) {
    return legal(id(text).replace("-", ""));
  }

  /** {@code CafeShop}. */
  static String className(String text) {
    return legal(
        words(text).stream()
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining()));
  }

  private static String legal(String word) {
    return Character.isDigit(word.charAt(0))
        ? "_" + word
        : SourceVersion.isName(word) ? word : word + "_";
  }

  /** Why a text cannot name a file on every system. */
  static Optional<String> notAFileName(String text) {
    if (text.isEmpty()) {
      return Optional.of("it is empty");
    } else if (text.chars().anyMatch(c -> "/\\:*?\"<>|".indexOf(c) >= 0)) {
      return Optional.of("leave out / \\ : * ? \" < > and |");
    } else if (text.endsWith(".") || DEVICE.matcher(text).matches()) {
      return Optional.of("Windows allows no file of this name; choose another");
    }
    return text.length() > MAX_LENGTH
        ? Optional.of("keep it to " + MAX_LENGTH + " characters")
        : Optional.empty();
  }

  static Optional<String> notAPackage(String text) {
    if (!SourceVersion.isName(text) || (text + ".").startsWith("java.")) {
      return Optional.of(
          "Java does not allow this package; try "
              + Stream.of(text.replaceFirst("^java(\\.|$)", "app$1").split("\\.", -1))
                  .map(Names::packagePart)
                  .collect(Collectors.joining(".")));
    }
    return Optional.empty();
  }

  static Optional<String> notAClass(String text) {
    boolean legal =
        SourceVersion.isName(text) && !text.contains(".") && !NO_TYPE_NAMES.contains(text);
    return legal
        ? Optional.empty()
        : Optional.of("Java does not allow this name for a class; try " + className(text));
  }
}
