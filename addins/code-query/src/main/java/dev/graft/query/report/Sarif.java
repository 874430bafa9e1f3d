package dev.graft.query.report;

import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.query.api.Rule;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A verdict in SARIF 2.1.0, which code hosts show beside the source. */
public final class Sarif {
  private static final String ROOT = "SRCROOT";

  private final Path root;

  /** Files below {@code root} are named relative to it. */
  public Sarif(Path root) {
    this.root = root;
  }

  public String write(Verdict verdict) {
    List<Object> rules = new ArrayList<>();
    List<Object> results = new ArrayList<>();
    for (Verdict.Result result : verdict.results()) {
      for (Violation violation : result.violations()) {
        if (violation.accepted() || result.state() == Verdict.State.VIOLATED) {
          results.add(result(violation, rules.size()));
        }
      }
      Rule rule = result.rule();
      rules.add(
          map(
              "id",
              rule.id(),
              "shortDescription",
              message(rule.title()),
              "fullDescription",
              message(rule.reason().isEmpty() ? rule.title() : rule.reason()),
              "defaultConfiguration",
              map("level", level(rule))));
    }
    List<?> notifications =
        verdict.problems().stream()
            .map(problem -> map("level", "error", "message", message(problem.toString())))
            .toList();
    return Json.write(
            map(
                "$schema",
                "https://json.schemastore.org/sarif-2.1.0.json",
                "version",
                "2.1.0",
                "runs",
                List.of(
                    map(
                        "tool",
                        map("driver", map("name", "Graft", "rules", rules)),
                        "columnKind",
                        "utf16CodeUnits",
                        "originalUriBaseIds",
                        map(ROOT, map("uri", root.toUri().toASCIIString())),
                        "invocations",
                        List.of(
                            map(
                                "executionSuccessful",
                                notifications.isEmpty(),
                                "toolExecutionNotifications",
                                notifications)),
                        "results",
                        results))))
        + '\n';
  }

  private Map<String, Object> result(Violation violation, int index) {
    Rule rule = violation.rule();
    Map<String, Object> location = map();
    if (violation.location() != null) {
      location.put("physicalLocation", physical(violation.location()));
    }
    if (violation.element() != null) {
      location.put(
          "logicalLocations", List.of(map("fullyQualifiedName", violation.element().fullName())));
    }
    return map(
        "ruleId",
        rule.id(),
        "ruleIndex",
        index,
        "level",
        level(rule),
        "message",
        message(rule.title() + ": " + violation.text()),
        "locations",
        location.isEmpty() ? List.of() : List.of(location),
        "partialFingerprints",
        map("graftKey/v1", violation.key()),
        "suppressions",
        violation.accepted() ? List.of(map("kind", "external")) : List.of());
  }

  private Map<String, Object> physical(Location place) {
    URI absolute = root.resolve(place.file()).toUri();
    URI uri = root.toUri().relativize(absolute);
    Map<String, Object> physical =
        map(
            "artifactLocation",
            uri.isAbsolute()
                ? map("uri", uri.toASCIIString())
                : map("uri", uri.toASCIIString(), "uriBaseId", ROOT));
    if (place.line() > 0) {
      physical.put(
          "region", map("startLine", place.line(), "startColumn", Math.max(1, place.column())));
    }
    return physical;
  }

  /** A single brace would start a placeholder. */
  private static Map<String, Object> message(String text) {
    return map("text", text.replace("{", "{{").replace("}", "}}"));
  }

  private static String level(Rule rule) {
    return rule.critical() ? "error" : "warning";
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
