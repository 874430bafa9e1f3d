package dev.graft.queryui.pictures;

import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import dev.graft.queryui.Results;
import java.awt.Shape;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What clicks in the pictures do. {@code enter} shows the inside of an assembly or a package. */
record Clicks(Results results, Consumer<Element> enter) {
  Spot on(Element element, Shape shape, Supplier<String> text) {
    boolean holder =
        element.kind() == Element.Kind.ASSEMBLY || element.kind() == Element.Kind.PACKAGE;
    return new Spot(
        element,
        shape,
        text,
        () -> describe(element),
        holder ? () -> enter.accept(element) : () -> results.open(element));
  }

  Spot on(Dependencies graph, Dependencies.Edge edge, Shape shape) {
    Element user = graph.nodes().get(edge.user());
    Element used = graph.nodes().get(edge.used());
    Runnable explain = () -> results.explain(user, used);
    return new Spot(
        edge,
        shape,
        () ->
            user.label()
                + " uses "
                + used.label()
                + (edge.weight() == 1 ? " once" : " " + edge.weight() + " times")
                + (edge.cyclic() ? ", on a cycle" : ""),
        explain,
        explain);
  }

  private void describe(Element element) {
    String rest =
        switch (element.kind()) {
          case ASSEMBLY ->
              "from p in e.packages select p as package, p.linesOfCode, p.instability, p.abstractness, p.distance";
          case PACKAGE ->
              "from t in e.types select t as type, t.linesOfCode, t.complexity, t.afferentCoupling, t.efferentCoupling, t.isAbstract";
          case TYPE ->
              "from m in e.methods select m as method, m.linesOfCode, m.complexity, m.callers.count as callers";
          case METHOD -> "select e as method, e.linesOfCode, e.complexity, e.parameters, e.callers";
          case FIELD -> "select e as field, e.readers, e.writers";
        };
    results.show(element.label(), "from e in " + Results.matching(element) + " " + rest);
  }
}
