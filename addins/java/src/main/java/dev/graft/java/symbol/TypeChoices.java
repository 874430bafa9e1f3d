package dev.graft.java.symbol;

import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.library.ClassFile;
import dev.graft.java.library.TypeNames;
import dev.graft.java.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The types that a file could import, likeliest first. */
public final class TypeChoices {
  /** How many files are asked which types the project uses. */
  private static final int SAMPLE = 2000;

  /** What is meant more often than its namesakes, the commonest first. */
  private static final List<String> COMMON_PACKAGES =
      List.of(
          "java.lang",
          "java.util",
          "java.nio.file",
          "java.io",
          "java.time",
          "java.util.function",
          "java.util.stream",
          "java.util.concurrent",
          "java.math",
          "java.util.regex");

  private static final Pattern INTERNAL =
      Pattern.compile("^(com\\.)?sun\\.|^jdk\\.|\\.(internal|impl|shaded|shadow|repackaged)\\.");

  /** A type by its canonical name; {@code score} is 0 to 60. */
  public record Choice(String name, String simpleName, int score) {}

  private final Source source;
  private final List<Summary> visible;
  private final Map<String, Integer> imported = new HashMap<>();

  public TypeChoices(Source source) {
    this.source = source;
    visible = source.project().visible(source.unit());
    visible.stream()
        .limit(SAMPLE)
        .forEach(file -> file.imports().forEach(name -> imported.merge(name, 1, Integer::sum)));
  }

  /** Those of exactly this name that the file may use. */
  public List<TypeElement> named(String simpleName) {
    return matching(simpleName.charAt(0), simpleName::equals).stream()
        .map(choice -> load(choice, null))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The one type of this name, or the one that is far likelier than its namesakes. */
  public Optional<String> beyondDoubt(String simpleName) {
    List<Choice> usable =
        matching(simpleName.charAt(0), simpleName::equals).stream()
            .filter(choice -> load(choice, null) != null)
            .toList();
    return usable.size() > 1 && usable.get(0).score() < usable.get(1).score() + 10
        ? Optional.empty()
        : usable.stream().map(Choice::name).findFirst();
  }

  /** Those whose simple name starts with this letter and passes a test. None is loaded yet. */
  public List<Choice> matching(char first, Predicate<String> simpleName) {
    ImportNames names = new ImportNames(source, null);
    Map<String, Choice> choices = new HashMap<>();
    for (Summary file : visible) {
      for (Summary.Declaration each : file.declarations()) {
        if (each.kind().isType()
            && Character.toLowerCase(each.name().charAt(0)) == Character.toLowerCase(first)
            && simpleName.test(each.name())) {
          String container = file.containerOf(each);
          String name = container.isEmpty() ? each.name() : container + "." + each.name();
          choices.put(
              name,
              new Choice(name, each.name(), score(names, name, each.owner().isEmpty() ? 18 : 8)));
        }
      }
    }
    for (ClassFile file : source.unit().libraryTypes().matching(first, simpleName)) {
      String binary = file.binaryName();
      int common = COMMON_PACKAGES.indexOf(Words.qualifier(binary));
      int base =
          (common >= 0
                  ? 22 - common
                  : INTERNAL.matcher(binary).find() ? 4 : binary.startsWith("java.") ? 11 : 10)
              - (binary.contains("$") ? 4 : 0);
      String name = binary.replace('$', '.');
      choices.putIfAbsent(
          name, new Choice(name, TypeNames.simpleName(binary), score(names, name, base)));
    }
    return choices.values().stream()
        .sorted(
            Comparator.comparingInt(Choice::score)
                .reversed()
                .thenComparingInt(choice -> choice.simpleName().length())
                .thenComparing(Choice::name))
        .toList();
  }

  private int score(ImportNames names, String name, int base) {
    int files = imported.getOrDefault(name, 0);
    int use = files == 0 ? 0 : Math.min(20, 12 + 2 * (31 - Integer.numberOfLeadingZeros(files)));
    return base + use + (!names.isVisible(name) ? 0 : name.startsWith("java.lang.") ? 8 : 18);
  }

  /** The type, if code in the class {@code from} may use it. */
  public @Nullable TypeElement load(Choice choice, @Nullable TypeElement from) {
    TypeElement type = source.typeNamed(choice.name());
    for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
      if (!Members.isAccessible(source, from, at, null)) {
        return null;
      }
    }
    return type == null
            || (source.elements().getPackageOf(type).isUnnamed() && !source.packageName().isEmpty())
        ? null
        : type;
  }
}
