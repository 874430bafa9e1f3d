package dev.graft.java.project;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * The language that sources are written in.
 *
 * @param source the release whose syntax they use
 * @param library the release whose classes they use
 * @param options those of the project's compiler options that bear on errors and warnings
 */
public record Level(int source, int library, List<String> options) {
  private static final int OLDEST = 8;
  private static final Set<String> WITH_VALUE =
      Set.of("--release", "-source", "--source", "--add-modules", "--add-exports", "-processor");

  /** That of the JDK which Graft runs on. */
  public static Level own() {
    return of(List.of(), Runtime.version().feature());
  }

  /** As javac of the JDK with the number {@code jdk} would read these arguments. */
  static Level of(List<String> arguments, int jdk) {
    int source = jdk;
    int library = jdk;
    List<String> options = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next().strip();
      String[] parts = argument.split("=", 2);
      String value =
          parts.length > 1
              ? parts[1]
              : WITH_VALUE.contains(argument) && rest.hasNext() ? rest.next() : "";
      switch (parts[0]) {
        case "--release" -> {
          source = number(value, jdk);
          library = source;
        }
        case "-source", "--source" -> source = number(value, jdk);
        case "--add-exports" ->
            options.add("--add-exports=" + value.replaceFirst("=.*", "=ALL-UNNAMED"));
        case "--add-modules" -> {
          for (String module : value.split(",", -1)) {
            if (ModuleFinder.ofSystem().find(module).isPresent()) {
              options.add("--add-modules=" + module);
            }
          }
        }
        case "-processor" -> options.add("-processor=" + value);
        default -> {
          if (argument.matches(
              "-Xlint.*|-A.+|-proc:.*|-deprecation|-nowarn|--enable-preview|-XDignore.symbol.file")) {
            options.add(argument);
          }
        }
      }
    }
    return new Level(source, library, options);
  }

  private static int number(String value, int fallback) {
    String digits = value.strip().replaceFirst("^1\\.", "");
    return digits.matches("\\d{1,3}") ? Integer.parseInt(digits) : fallback;
  }

  /** Whether Graft's own compiler cannot read such sources. */
  public boolean isTooNew() {
    return source > Runtime.version().feature();
  }

  public String whyTooNew() {
    return "this project is written in Java "
        + source
        + ", but Graft runs on Java "
        + Runtime.version().feature()
        + " and cannot check it; start Graft with JAVA_HOME set to a JDK "
        + source
        + " or newer";
  }

  /** The nearest syntax that Graft's own compiler reads. */
  public int syntax() {
    return Math.max(OLDEST, Math.min(source, Runtime.version().feature()));
  }

  /** The nearest release whose classes Graft's own JDK has. */
  int classes() {
    return Math.max(syntax(), Math.min(library, Runtime.version().feature()));
  }

  /** For Graft's own compiler. */
  public List<String> compilerOptions() {
    List<String> all = new ArrayList<>(List.of("-source", String.valueOf(syntax())));
    for (String option : options) {
      boolean refused =
          option.startsWith("-proc")
              || (option.equals("--enable-preview") && syntax() != Runtime.version().feature())
              || (option.startsWith("--add-") && syntax() == OLDEST);
      if (!refused) {
        all.add(option);
      }
    }
    return all;
  }
}
