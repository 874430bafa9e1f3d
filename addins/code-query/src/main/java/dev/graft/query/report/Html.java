package dev.graft.query.report;

import dev.graft.core.api.Location;
import dev.graft.query.api.Answer;
import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Rule;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.query.model.Container;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A verdict as one page, with no script and nothing to load. */
public final class Html {
  private static final int MAX_LISTED = 1000;
  private static final int MAX_MATRIX = 80;
  private static final String STYLE =
      """
      :root { color-scheme: light dark; --line: #8885; --quiet: #808891; --bad: #d9483f; --warn: #c98a12; --good: #1a9b78; }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
      table { border-collapse: collapse; margin: .5rem 0; }
      th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
      details { border-top: 1px solid var(--line); padding: .35rem 0; overflow-wrap: anywhere; }
      summary { cursor: pointer; }
      summary b { display: inline-block; min-width: 9rem; }
      pre { background: #8882; padding: .6rem; overflow-x: auto; }
      .quiet { color: var(--quiet); } .bad { color: var(--bad); } .warn { color: var(--warn); } .good { color: var(--good); }
      .numbers td + td, .numbers th + th { text-align: right; }
      .matrix { display: block; overflow-x: auto; font-size: 12px; }
      .matrix td { border: 1px solid var(--line); text-align: center; padding: .1rem; min-width: 1.6rem; }
      .matrix th { white-space: nowrap; font-weight: normal; padding: .1rem .4rem; }
      .use { background: #3b82d655; } .cycle { background: #d9483f77; } .self { background: #8883; }
      svg text { fill: currentColor; font-size: 12px; }
      """;

  private final StringBuilder out = new StringBuilder();
  private final Path root;

  private Html(Path root) {
    this.root = root;
  }

  /** {@code graph} is that of the user's packages, and files are named relative to {@code root}. */
  public static String write(String name, Path root, Verdict verdict, Dependencies graph) {
    Html page = new Html(root);
    page.add(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
    page.add(
        "<title>Rules: %s</title><style>%s</style></head><body><h1>%s</h1>", name, STYLE, name);
    page.add(
        "<p class=\"%s\"><b>%s</b> %s</p>",
        verdict.failed() ? "bad" : "good",
        verdict.failed() ? "Failed:" : "No critical rule is violated:",
        verdict.summary());
    verdict.problems().forEach(problem -> page.add("<p class=\"bad\">%s</p>", problem));
    page.add("<h2>Rules</h2>");
    verdict.results().stream()
        .sorted(
            Comparator.comparing((Verdict.Result result) -> result.open().isEmpty())
                .thenComparing(result -> result.open().isEmpty() || !result.rule().critical())
                .thenComparing(Verdict.Result::state))
        .forEach(page::rule);
    List<Container> packages = graph.nodes().stream().map(Container.class::cast).toList();
    page.metrics(packages);
    page.plot(packages);
    page.matrix(graph);
    page.add("</body></html>");
    return page.out.toString();
  }

  /** Every value is escaped. */
  private void add(String markup, Object... values) {
    out.append(String.format(Locale.ROOT, markup, Stream.of(values).map(Html::escaped).toArray()))
        .append('\n');
  }

  private static String escaped(Object value) {
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void rule(Verdict.Result result) {
    Rule rule = result.rule();
    int open = result.open().size();
    String state =
        switch (result.state()) {
          case PASSED -> "passed";
          case VIOLATED ->
              open + (rule.critical() ? " critical" : open == 1 ? " violation" : " violations");
          case NEEDS_BASELINE -> "needs a baseline";
          case NEEDS_COVERAGE -> "needs coverage";
          case BROKEN -> "could not run";
        };
    String colour =
        result.state() == Verdict.State.PASSED
            ? "good"
            : open == 0 && result.state() != Verdict.State.BROKEN
                ? "quiet"
                : open > 0 && !rule.critical() ? "warn" : "bad";
    add(
        "<details%s><summary><b class=\"%s\">%s</b> %s <span class=\"quiet\">%s</span></summary><p>%s</p><table>",
        colour.equals("bad") ? " open" : "", colour, state, rule.title(), rule.id(), rule.reason());
    List<Violation> listed =
        Stream.concat(
                result.open().stream(), result.violations().stream().filter(Violation::accepted))
            .toList();
    for (Violation violation : listed.subList(0, Math.min(MAX_LISTED, listed.size()))) {
      Location place = violation.location();
      add(
          "<tr><td>%s <span class=\"quiet\">%s</span></td><td class=\"quiet\">%s</td></tr>",
          violation.text(),
          violation.accepted() ? "accepted" : "",
          place == null
              ? ""
              : new Location(
                  place.file().startsWith(root) ? root.relativize(place.file()) : place.file(),
                  place.line(),
                  place.column()));
    }
    add(
        "</table>%s<pre>%s</pre></details>",
        listed.size() > MAX_LISTED ? "and " + (listed.size() - MAX_LISTED) + " more" : "",
        rule.query());
  }

  private void metrics(List<Container> packages) {
    add("<h2>Packages</h2><table class=\"numbers\"><tr>");
    for (String column :
        List.of(
            "Package",
            "Types",
            "Lines of code",
            "Complexity",
            "Ca",
            "Ce",
            "Instability",
            "Abstractness",
            "Distance")) {
      add("<th>%s</th>", column);
    }
    for (Container each :
        packages.stream().sorted(Comparator.comparing(Container::label)).toList()) {
      add("</tr><tr>");
      for (Object cell :
          List.of(
              each.label(),
              each.types().size(),
              each.linesOfCode(),
              each.complexity(),
              each.afferentCoupling(),
              each.efferentCoupling(),
              ratio(each.instability()),
              ratio(each.abstractness()),
              ratio(each.distance()))) {
        add("<td>%s</td>", cell);
      }
    }
    add("</tr></table>");
  }

  private static String ratio(double value) {
    return Double.isNaN(value) ? "" : Answer.text(value);
  }

  private void plot(List<Container> packages) {
    add(
        """
        <h2>Abstractness and instability</h2><p class="quiet">Rest the pointer on a package for its name.</p>
        <svg width="460" height="450" role="img" aria-label="Abstractness against instability">
        <path d="M40 290v120h120z M320 10h120v120z" fill="#d9483f22"/>
        <path d="M40 10h400v400h-400z l400 400" fill="none" stroke="#888"/>
        <text x="46" y="396">Pain</text><text x="362" y="30">Uselessness</text>
        <text x="28" y="424">0</text><text x="434" y="424">1</text><text x="26" y="18">1</text>
        <text x="210" y="436">Instability</text><text transform="translate(22 250) rotate(-90)">Abstractness</text>""");
    for (Container each : packages) {
      if (!Double.isNaN(each.distance())) {
        add(
            "<circle cx=\"%s\" cy=\"%s\" r=\"5\" fill=\"%s\"><title>%s</title></circle>",
            Math.round(40 + 400 * each.instability()),
            Math.round(410 - 400 * each.abstractness()),
            each.distance() > 0.7 ? "#d9483fbb" : "#3b82d6bb",
            each.label());
      }
    }
    add("</svg>");
  }

  private void matrix(Dependencies graph) {
    int size = graph.nodes().size();
    add("<h2>Dependencies</h2>");
    if (size > MAX_MATRIX) {
      add(
          "<p>The matrix of %s packages is too large for this page; the window shows it.</p>",
          size);
      return;
    }
    add(
        "<p class=\"quiet\">How often the package of a row uses that of a column. Red uses lie on a cycle.</p><table class=\"matrix\"><tr><th></th>");
    IntStream.rangeClosed(1, size).forEach(column -> add("<th>%s</th>", column));
    Map<Integer, Dependencies.Edge> cells = new HashMap<>();
    graph.edges().forEach(edge -> cells.put(edge.user() * size + edge.used(), edge));
    for (int row = 0; row < size; row++) {
      add("</tr><tr><th>%s %s</th>", row + 1, graph.nodes().get(row).label());
      for (int column = 0; column < size; column++) {
        Dependencies.Edge edge = cells.get(row * size + column);
        add(
            "<td class=\"%s\">%s</td>",
            row == column ? "self" : edge == null ? "" : edge.cyclic() ? "cycle" : "use",
            edge == null ? "" : edge.weight());
      }
    }
    add("</tr></table>");
  }
}
