package dev.graft.java.text;

import dev.graft.core.api.DiagnosticException;
import java.util.Locale;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Makes up names, and takes them apart. */
public final class Words {
  private Words() {}

  /** What stands before the last dot, such as a class's package; empty without a dot. */
  public static String qualifier(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** {@code URLReader} becomes {@code urlReader}. */
  public static String decapitalize(String name) {
    int upper = 0;
    while (upper < name.length() && Character.isUpperCase(name.charAt(upper))) {
      upper++;
    }
    int lowered = upper > 1 && upper < name.length() ? upper - 1 : upper;
    return name.substring(0, lowered).toLowerCase(Locale.ROOT) + name.substring(lowered);
  }

  /** What an accessor is for: {@code size} for {@code getSize}. Any other name stays as it is. */
  public static String property(String method) {
    return decapitalize(method.replaceFirst("^(get|set|is|with)(?=\\p{Lu})", ""));
  }

  /** The wish, or else the wish with the first number that makes it a free and legal name. */
  public static String free(String wish, Predicate<String> taken) {
    String name = wish;
    for (int number = 2; taken.test(name) || SourceVersion.isKeyword(name); number++) {
      name = wish + number;
    }
    return name;
  }

  /**
   * A name that the user has typed, without the space around it.
   *
   * @throws DiagnosticException if nothing can be called so
   */
  public static String checked(String typed) {
    String name = typed.strip();
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || name.codePoints().anyMatch(Character::isIdentifierIgnorable)) {
      throw new DiagnosticException(
          null,
          name.isEmpty()
              ? "a name is needed"
              : "'"
                  + name
                  + "' is "
                  + (SourceVersion.isKeyword(name) ? "a keyword" : "not a Java name"));
    }
    return name;
  }
}
