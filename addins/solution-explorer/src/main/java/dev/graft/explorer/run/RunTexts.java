package dev.graft.explorer.run;

import dev.graft.solution.api.RunSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Run settings as the lines that people type, in the order of {@link #NAMES}. */
final class RunTexts {
  static final List<String> NAMES = List.of("arguments", "jvmOptions", "environment", "dir", "jdk");

  private RunTexts() {}

  static List<String> of(RunSettings settings) {
    List<String> variables =
        settings.environment().entrySet().stream()
            .map(variable -> variable.getKey() + "=" + variable.getValue())
            .toList();
    return List.of(
        RunSettings.join(settings.arguments()),
        RunSettings.join(settings.jvmOptions()),
        RunSettings.join(variables),
        settings.workingFolder(),
        settings.jdk());
  }

  /** Throws {@link IllegalArgumentException}, whose message is for people. */
  static RunSettings parse(List<String> texts) {
    Map<String, String> environment = new LinkedHashMap<>();
    for (String variable : RunSettings.split(texts.get(2))) {
      int equals = variable.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException("'" + variable + "' does not have the form NAME=value");
      }
      environment.put(variable.substring(0, equals), variable.substring(equals + 1));
    }
    return new RunSettings(
        RunSettings.split(texts.get(0)),
        RunSettings.split(texts.get(1)),
        environment,
        texts.get(3).strip(),
        texts.get(4).strip());
  }
}
