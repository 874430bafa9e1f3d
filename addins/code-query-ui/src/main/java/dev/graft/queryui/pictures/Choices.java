package dev.graft.queryui.pictures;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import dev.graft.queryui.Results;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen to see, and how each picture is made of it, off the event thread.
 *
 * @param picture one of {@link PicturesEditor#PICTURES}
 * @param scope an expression for the list of assemblies, packages or types
 * @param libraries whether the third-party code that those use shows too
 */
record Choices(
    String picture,
    String scope,
    boolean tests,
    boolean libraries,
    Element.Kind leaves,
    Metric size,
    Metric colour) {
  private static final int MAX_MATRIX = 2000;

  /** {@code picture} is called on the event thread, and is null if there is nothing to show. */
  record Drawing(@Nullable Supplier<Picture> picture, String caption) {}

  Drawing draw(CodeBase code, Clicks clicks, FontMetrics metrics, Progress progress) {
    try {
      List<Element> nodes = Results.elements(code.query(scope, progress));
      return switch (picture) {
        case "Treemap" -> treemap(code, nodes, clicks, progress);
        case "Plot" -> plot(code, nodes, clicks, progress);
        default -> dependencies(code, nodes, clicks, metrics, progress);
      };
    } catch (DiagnosticException e) {
      return new Drawing(null, "Nothing can be shown: " + e.diagnostic().message() + ".");
    }
  }

  /** The rows of a query about each {@code e} of a kind that lies in the nodes, or holds one. */
  private Answer rows(
      CodeBase code, List<Element> nodes, Element.Kind kind, String rest, Progress progress) {
    Set<Element> chosen = new HashSet<>(nodes);
    Set<Element> holders = nodes.stream().flatMap(Choices::chain).collect(Collectors.toSet());
    Answer all =
        code.query(
            "from e in MyCode." + Results.domain(kind) + (tests ? " " : " where !e.isTest ") + rest,
            progress);
    return new Answer(
        all.columns(),
        all.rows().stream()
            .filter(
                row ->
                    row.get(0) instanceof Element element
                        && (holders.contains(element) || chain(element).anyMatch(chosen::contains)))
            .toList(),
        false,
        false);
  }

  private static Stream<Element> chain(Element element) {
    return Stream.iterate(
            Optional.of(element), Optional::isPresent, at -> at.flatMap(Element::parent))
        .map(Optional::orElseThrow);
  }

  private Drawing dependencies(
      CodeBase code, List<Element> nodes, Clicks clicks, FontMetrics metrics, Progress progress) {
    Element.Kind kind =
        nodes.isEmpty() || nodes.get(0).kind().compareTo(Element.Kind.TYPE) > 0
            ? Element.Kind.TYPE
            : nodes.get(0).kind();
    Set<Element> shown = new LinkedHashSet<>();
    String used = Results.domain(kind).toLowerCase(Locale.ROOT) + "Used";
    for (List<@Nullable Object> row :
        rows(
                code,
                nodes,
                kind,
                libraries ? "select e, e." + used + ".where(x => x.isThirdParty)" : "select e",
                progress)
            .rows()) {
      row.stream()
          .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
          .forEach(element -> shown.add((Element) element));
    }
    if (shown.isEmpty() || shown.size() > MAX_MATRIX) {
      return new Drawing(
          null,
          shown.isEmpty()
              ? "There is none of your code here."
              : shown.size() + " are too many to show; the limit is " + MAX_MATRIX + ".");
    }
    Dependencies graph = code.dependencies(List.copyOf(shown));
    int tangles = graph.tangles().size();
    String caption =
        Results.domain(kind)
            + ": "
            + graph.nodes().size()
            + ", with "
            + (tangles == 0
                ? "no cycle."
                : tangles == 1 ? "1 tangle, in red." : tangles + " tangles, in red.");
    if (picture.equals("Matrix")) {
      return new Drawing(
          () -> new Matrix(graph, clicks),
          caption
              + " A row uses a column. Click a cell for the uses; double-click a name to enter it.");
    }
    GraphLayout layout = GraphLayout.of(graph, metrics, progress);
    return new Drawing(
        () -> new Graph(layout, clicks),
        caption
            + " Click an arrow for the uses; double-click a box to enter it; Ctrl and the wheel zoom."
            + layout.omitted());
  }

  private Drawing treemap(CodeBase code, List<Element> nodes, Clicks clicks, Progress progress) {
    Answer answer =
        rows(
            code,
            nodes,
            leaves,
            "where e."
                + size.member()
                + " > 0 select e, e."
                + size.member()
                + ", e."
                + colour.member(),
            progress);
    List<Tile> tiles = Tile.packagesOf(answer);
    return tiles.isEmpty()
        ? new Drawing(null, "Nothing here has any " + size.label().toLowerCase(Locale.ROOT) + ".")
        : new Drawing(
            () -> new Treemap(tiles, leaves, size, colour, clicks),
            Results.domain(leaves)
                + ": "
                + answer.rows().size()
                + ". Double-click one for its source, or a package's name to enter it.");
  }

  private Drawing plot(CodeBase code, List<Element> nodes, Clicks clicks, Progress progress) {
    Element.Kind kind =
        !nodes.isEmpty() && nodes.get(0).kind() == Element.Kind.ASSEMBLY
            ? Element.Kind.ASSEMBLY
            : Element.Kind.PACKAGE;
    List<Plot.Dot> dots = new ArrayList<>();
    List<List<@Nullable Object>> rows =
        rows(code, nodes, kind, "select e, e.instability, e.abstractness, e.types.count", progress)
            .rows();
    for (List<@Nullable Object> row : rows) {
      if (row.get(0) instanceof Element element
          && row.get(1) instanceof Number instability
          && row.get(2) instanceof Number abstractness
          && row.get(3) instanceof Number types) {
        dots.add(
            new Plot.Dot(
                element,
                instability.doubleValue(),
                abstractness.doubleValue(),
                types.doubleValue()));
      }
    }
    int alone = rows.size() - dots.size();
    return new Drawing(
        () -> new Plot(dots, clicks),
        Results.domain(kind)
            + ": "
            + dots.size()
            + ". Near the diagonal is good. Click one for its types."
            + (alone == 0 ? "" : " Not shown, as coupled to no other: " + alone + "."));
  }
}
