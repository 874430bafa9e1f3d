package dev.graft.addinmanager;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Survey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What the window and the command line say of an addin. */
public final class Descriptions {
  private Descriptions() {}

  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  public static String state(AddinInfo addin) {
    return word(addin.state())
        + (addin.reason().isEmpty() || addin.state() == AddinInfo.State.DISABLED
            ? ""
            : ": " + addin.reason());
  }

  public static Map<String, Object> json(AddinInfo addin) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", addin.id());
    json.put("version", addin.version());
    json.put("name", addin.name());
    json.put("origin", word(addin.origin()));
    json.put("state", word(addin.state()));
    json.put("reason", addin.reason());
    json.put("manifest", addin.manifest().toString());
    return json;
  }

  /** By label, without those that would be empty. A text may have several lines. */
  public static Map<String, String> facts(AddinInfo addin, Addins addins) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("About", addin.description());
    facts.put("Identity", addin.id() + " " + addin.version() + " (" + word(addin.origin()) + ")");
    facts.put("State", state(addin));
    if (addin.state() == AddinInfo.State.RUNNING) {
      facts.put(
          "Start-up",
          addin.cost().toMillis()
              + " ms"
              + (addin.loaded() ? "" : "; none of its code has been loaded"));
    }
    facts.put(
        "Needs",
        addin.dependencies().stream()
            .map(need -> need + (need.optional() ? " (optional)" : ""))
            .collect(Collectors.joining("\n")));
    facts.put("Needed by", String.join(", ", dependents(addin, addins.all())));
    facts.put("Exports", String.join(", ", addin.exports()));
    facts.put("Adds", additions(addin, addins));
    facts.put("Manifest", addin.manifest().toString());
    facts.values().removeIf(String::isBlank);
    return facts;
  }

  /** The addins that cannot run without it. */
  public static List<String> dependents(AddinInfo addin, List<AddinInfo> all) {
    return all.stream()
        .filter(
            other ->
                other.dependencies().stream()
                    .anyMatch(need -> need.addin().equals(addin.id()) && !need.optional()))
        .map(AddinInfo::id)
        .toList();
  }

  private static String additions(AddinInfo addin, Addins addins) {
    Survey survey;
    try {
      survey =
          addin.state() == AddinInfo.State.RUNNING
              ? addins.survey()
              : addins.survey(List.of(addin.manifest().resolveSibling("")));
    } catch (DiagnosticException e) {
      return ""; // Its state says why the manifest cannot be read.
    }
    Map<String, List<String>> byPoint = new LinkedHashMap<>();
    for (Survey.Declaration codon : survey.codons()) {
      if (codon.addin().equals(addin.id())) {
        byPoint
            .computeIfAbsent(
                survey
                    .extensionPoint(codon.path())
                    .flatMap(point -> point.attribute("path"))
                    .orElse(codon.path()),
                path -> new ArrayList<>())
            .add(codon.id());
      }
    }
    return byPoint.entrySet().stream()
        .map(
            point ->
                point.getKey()
                    + ": "
                    + (point.getValue().size() > 3
                        ? point.getValue().size() + " codons"
                        : String.join(", ", point.getValue())))
        .collect(Collectors.joining("\n"));
  }
}
