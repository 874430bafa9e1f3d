package dev.graft.templates;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Template.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Gives a template's parameters their values, and says what is wrong with them. */
final class Arguments {
  private static final int MAX_LENGTH = 1000;

  private Arguments() {}

  /** {@code known}, and the default of each parameter that it lacks. */
  static Map<String, String> bind(Description template, Map<String, String> known) {
    Map<String, String> values = new HashMap<>(known);
    for (int i = 0; i < template.parameters().size(); i++) {
      XmlElement element = template.parameters().get(i);
      Parameter parameter = template.template().parameters().get(i);
      String value = values.get(parameter.name());
      if (value == null
          || (value.isEmpty()
              && Placeholders.BUILT_IN.contains(parameter.name())
              && element.attribute("default").isPresent())) {
        String otherwise =
            parameter.type() == Template.Type.FLAG
                ? "false"
                : parameter.choices().stream().findFirst().orElse("");
        value =
            Placeholders.fill(
                element.attribute("default").orElse(otherwise),
                values,
                UnaryOperator.identity(),
                element.location());
      }
      String given = value.strip();
      List<String> choices =
          parameter.type() == Template.Type.FLAG ? List.of("true", "false") : parameter.choices();
      values.put(
          parameter.name(),
          choices.stream().filter(given::equalsIgnoreCase).findFirst().orElse(given));
    }
    return values;
  }

  /** Throws {@link DiagnosticException} saying what to change. */
  static void check(Description template, Map<String, String> values) {
    for (int i = 0; i < template.parameters().size(); i++) {
      Parameter parameter = template.template().parameters().get(i);
      String value = values.getOrDefault(parameter.name(), "");
      problem(parameter, template.parameters().get(i), value)
          .ifPresent(
              why -> {
                throw new DiagnosticException(
                    null,
                    value.isEmpty()
                        ? "the " + parameter.name() + " is missing"
                        : "the " + parameter.name() + " cannot be '" + value + "': " + why);
              });
    }
    String release = values.getOrDefault("release", "");
    if (release.matches("\\d{1,3}") && !template.supports(Integer.parseInt(release))) {
      throw new DiagnosticException(
          null,
          "the template "
              + template.template().id()
              + " needs Java "
              + template.root().required("releases").replaceFirst("-\\s*$", " or newer")
              + ", and the release is "
              + release);
    }
  }

  private static Optional<String> problem(Parameter parameter, XmlElement element, String value) {
    if (value.isEmpty()) {
      return element.flag("optional") ? Optional.empty() : Optional.of("");
    } else if (value.length() > MAX_LENGTH || value.chars().anyMatch(Character::isISOControl)) {
      return Optional.of("keep it to one line of at most " + MAX_LENGTH + " characters");
    } else if (element
        .attribute("pattern")
        .filter(pattern -> !Pattern.compile(pattern).matcher(new Rationed(value)).matches())
        .isPresent()) {
      return Optional.of(
          element.attribute("hint").orElse("it must match " + element.required("pattern")));
    }
    return switch (parameter.type()) {
      case TEXT -> parameter.name().equals("name") ? Names.notAFileName(value) : Optional.empty();
      case PACKAGE -> Names.notAPackage(value);
      case CLASS -> Names.notAClass(value);
      case CHOICE ->
          parameter.choices().contains(value)
              ? Optional.empty()
              : Optional.of("choose one of " + String.join(", ", parameter.choices()));
      case FLAG ->
          value.equals("true") || value.equals("false")
              ? Optional.empty()
              : Optional.of("give true or false");
    };
  }

  /** A text that can be read only so often, which ends a pattern that backtracks without end. */
  private static final class Rationed implements CharSequence {
    private final String text;
    private int readsLeft = 1_000_000;

    Rationed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw new DiagnosticException(
            null, "the template's pattern takes too long on '" + text + "'");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
