package dev.graft.queryui.pictures;

import dev.graft.core.api.Progress;
import dev.graft.query.api.Dependencies;
import java.awt.FontMetrics;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A graph in layers, users left of what they use. A dense one is thinned until it can be read.
 *
 * @param boxes by the index of their node
 * @param omitted tells what was left out; may be empty
 */
record GraphLayout(
    Dependencies graph,
    List<String> labels,
    Map<Integer, Rectangle2D> boxes,
    Map<Dependencies.Edge, List<Point2D>> routes,
    double width,
    double height,
    String omitted) {
  private static final int MAX_NODES = 80;
  private static final int MAX_EDGES = 160;
  private static final int UNTHINNED_EDGES = 20;

  static GraphLayout of(Dependencies graph, FontMetrics metrics, Progress progress) {
    Set<Integer> nodes = busiest(graph);
    List<Dependencies.Edge> all =
        graph.edges().stream()
            .filter(edge -> nodes.contains(edge.user()) && nodes.contains(edge.used()))
            .toList();
    List<Dependencies.Edge> needed = all.size() > UNTHINNED_EDGES ? withoutImplied(all) : all;
    List<Dependencies.Edge> edges =
        needed.stream()
            .sorted(Comparator.comparingInt(edge -> -edge.weight()))
            .limit(MAX_EDGES)
            .toList();
    List<String> labels = Picture.labels(graph.nodes());

    LayoutMetaDataService.getInstance(GraphLayout.class.getClassLoader());
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 10.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 3.0);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    root.setProperty(LayeredOptions.THOROUGHNESS, 3);
    Map<Integer, ElkNode> shapes = new TreeMap<>();
    for (int index : nodes) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(metrics.stringWidth(labels.get(index)) + 22, metrics.getHeight() + 12);
      shapes.put(index, node);
    }
    Map<Dependencies.Edge, ElkEdge> lines = new LinkedHashMap<>();
    edges.forEach(
        edge ->
            lines.put(
                edge,
                ElkGraphUtil.createSimpleEdge(shapes.get(edge.user()), shapes.get(edge.used()))));
    new LayeredLayoutProvider()
        .layout(
            root,
            new BasicProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return progress.isCancelled();
              }
            });
    progress.checkCancelled();

    Map<Integer, Rectangle2D> boxes = new TreeMap<>();
    shapes.forEach(
        (index, node) ->
            boxes.put(
                index,
                new Rectangle2D.Double(
                    node.getX(), node.getY(), node.getWidth(), node.getHeight())));
    Map<Dependencies.Edge, List<Point2D>> routes = new LinkedHashMap<>();
    lines.forEach((edge, line) -> routes.put(edge, route(line.getSections().get(0))));
    String omitted =
        (nodes.size() < graph.nodes().size()
                ? " Only the " + MAX_NODES + " most connected of " + graph.nodes().size() + " show."
                : "")
            + (needed.size() < all.size()
                ? " " + (all.size() - needed.size()) + " arrows that others imply are left out."
                : "")
            + (edges.size() < needed.size()
                ? " Only the " + MAX_EDGES + " heaviest arrows show."
                : "");
    return new GraphLayout(
        graph, labels, boxes, routes, root.getWidth(), root.getHeight(), omitted);
  }

  private static List<Point2D> route(ElkEdgeSection section) {
    List<Point2D> points =
        new ArrayList<>(List.of(new Point2D.Double(section.getStartX(), section.getStartY())));
    section
        .getBendPoints()
        .forEach(bend -> points.add(new Point2D.Double(bend.getX(), bend.getY())));
    points.add(new Point2D.Double(section.getEndX(), section.getEndY()));
    return points;
  }

  private static Set<Integer> busiest(Dependencies graph) {
    int[] degrees = new int[graph.nodes().size()];
    for (Dependencies.Edge edge : graph.edges()) {
      degrees[edge.user()]++;
      degrees[edge.used()]++;
    }
    return IntStream.range(0, degrees.length)
        .boxed()
        .sorted(Comparator.comparingInt(index -> -degrees[index]))
        .limit(MAX_NODES)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Drops each forward edge whose end a longer forward way reaches too. Every tangle stays one. */
  static List<Dependencies.Edge> withoutImplied(List<Dependencies.Edge> edges) {
    Map<Integer, BitSet> reach = new HashMap<>();
    List<Dependencies.Edge> kept = new ArrayList<>();
    // From the last node, and to the nearest first, so that all longer ways are known.
    for (Dependencies.Edge edge :
        edges.stream()
            .sorted(
                Comparator.comparingInt((Dependencies.Edge each) -> -each.user())
                    .thenComparingInt(Dependencies.Edge::used))
            .toList()) {
      BitSet reached = reach.computeIfAbsent(edge.user(), key -> new BitSet());
      if (!reached.get(edge.used())) {
        kept.add(edge);
      }
      if (edge.used() > edge.user()) {
        reached.set(edge.used());
        reached.or(reach.getOrDefault(edge.used(), new BitSet()));
      }
    }
    return kept;
  }
}
