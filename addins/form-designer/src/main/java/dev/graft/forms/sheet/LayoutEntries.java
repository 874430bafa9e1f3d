package dev.graft.forms.sheet;

import dev.graft.forms.design.Design;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The sheet's lines for where a component lies in its parent, and for how it arranges its children.
 */
record LayoutEntries(Design design, Node node) {
  static final String INSETS = "top, left, bottom, right";
  private static final String PLACE = "Position";
  private static final String LAYOUT = "Layout";
  private static final List<String> ANCHORS =
      List.of(
          "CENTER",
          "LINE_START",
          "LINE_END",
          "PAGE_START",
          "PAGE_END",
          "FIRST_LINE_START",
          "FIRST_LINE_END",
          "LAST_LINE_START",
          "LAST_LINE_END",
          "BASELINE_LEADING",
          "BASELINE_TRAILING");

  List<Entry> all() {
    List<Entry> entries =
        new ArrayList<>(node.layout() instanceof Layout.Own ? List.of() : layout());
    entries.addAll(new LayoutEntries(design, design.withScrollPane(node)).position());
    return entries;
  }

  private List<Entry> position() {
    List<Entry> entries = new ArrayList<>();
    Node parent = design.form().parentOf(node.name()).orElse(node);
    if (node.place() instanceof Cell cell) {
      entries.addAll(cell(parent, cell));
    } else if (node.place() instanceof Place.Side side) {
      entries.add(
          Entry.of(
              PLACE,
              "Side",
              constants(
                  Place.Side.NAMES, side.name(), name -> swap(parent, new Place.Side(name)))));
    } else if (node.place() instanceof Place.Tab tab) {
      entries.add(
          Entry.of(
              PLACE,
              "Tab title",
              new Entry.Text(
                  tab.title(),
                  "",
                  true,
                  title ->
                      design.edit(
                          form ->
                              form.update(
                                  node.name(),
                                  page -> page.at(new Place.Tab(Words.text(title))))))));
    }
    return entries;
  }

  /** Whatever has that place takes this component's. */
  private void swap(Node parent, Place place) {
    String other = parent.childAt(place).map(Node::name).orElse("");
    design.edit(
        form ->
            form.update(other, there -> there.at(node.place()))
                .update(node.name(), moved -> moved.at(place)));
  }

  private static Entry.Choice constants(List<String> names, String chosen, Consumer<String> set) {
    List<String> labels = names.stream().map(Words::spaced).toList();
    return new Entry.Choice(
        labels, Words.spaced(chosen), label -> set.accept(names.get(labels.indexOf(label))));
  }

  private static Entry.Text number(int value, int least, int most, IntConsumer set) {
    return new Entry.Text(
        String.valueOf(value), "", false, text -> set.accept(Words.between(text, least, most)));
  }

  private List<Entry> cell(Node panel, Cell cell) {
    Consumer<Cell> place =
        other ->
            design.edit(
                form -> form.update(panel.name(), grid -> Grids.place(grid, node.name(), other)));
    BiFunction<String, List<String>, Entry.Choice> setting =
        (name, options) ->
            constants(
                options,
                cell.settings().get(name) instanceof Value.Constant constant
                    ? constant.field()
                    : options.get(0),
                option ->
                    place.accept(
                        cell.with(
                            name,
                            option.equals(options.get(0))
                                ? null
                                : new Value.Constant(Cell.CONSTRAINTS, option))));
    List<Entry> entries = new ArrayList<>();
    entries.add(
        Entry.of(
            PLACE,
            "Cell",
            new Entry.Text(
                Words.joined(cell.column(), cell.row()),
                "column, row",
                false,
                text -> {
                  List<Integer> at = Words.sizes(text, "column, row");
                  place.accept(
                      new Cell(at.get(0), at.get(1), cell.columns(), cell.rows(), cell.settings()));
                })));
    entries.add(
        Entry.of(
            PLACE,
            "Span",
            new Entry.Text(
                Words.joined(cell.columns(), cell.rows()),
                "columns, rows",
                false,
                text -> {
                  List<Integer> span = Words.sizes(text, "columns, rows");
                  place.accept(
                      new Cell(
                          cell.column(), cell.row(), span.get(0), span.get(1), cell.settings()));
                })));
    entries.add(
        Entry.of(
            PLACE,
            "Fill",
            setting.apply("fill", List.of("NONE", "HORIZONTAL", "VERTICAL", "BOTH"))));
    entries.add(Entry.of(PLACE, "Anchor", setting.apply("anchor", ANCHORS)));
    entries.add(
        Entry.of(
            PLACE,
            "Insets",
            new Entry.Text(
                String.join(", ", Words.literals(cell.settings().get("insets"))),
                INSETS,
                false,
                text ->
                    place.accept(
                        cell.with(
                            "insets",
                            text.isBlank()
                                ? null
                                : Value.create(
                                    "java.awt.Insets", Words.sizes(text, INSETS).toArray()))))));
    for (Axis axis : Axis.values()) {
      int track = cell.end(axis) - 1;
      entries.add(
          Entry.of(
              PLACE,
              axis.label() + " grows",
              new Entry.Flag(
                  Grids.gridOf(panel).tracks(axis).get(track),
                  grows ->
                      design.edit(
                          form ->
                              form.update(
                                  panel.name(),
                                  grid -> Grids.setGrows(grid, axis, track, grows))))));
    }
    return entries;
  }

  private void set(Layout layout) {
    design.edit(form -> design.edits().setLayout(form, node.name(), layout));
  }

  private List<Entry> layout() {
    Map<String, Layout> kinds = new LinkedHashMap<>();
    kinds.put("Form grid", Layout.Grid.EMPTY);
    kinds.put("Border", new Layout.Border(6, 6));
    kinds.put("Flow", new Layout.Flow("LEADING", 6, 6));
    kinds.put("Box", new Layout.Box(true));
    kinds.put("Even grid", new Layout.Tiles(0, 2, 6, 6));
    Layout layout = node.layout();
    String kind =
        kinds.entrySet().stream()
            .filter(each -> each.getValue().getClass().isInstance(layout))
            .findFirst()
            .orElseThrow()
            .getKey();
    List<Entry> entries = new ArrayList<>();
    entries.add(
        Entry.of(
            LAYOUT,
            "Layout",
            new Entry.Choice(
                List.copyOf(kinds.keySet()),
                kind,
                chosen -> set(kinds.getOrDefault(chosen, layout)))));
    if (layout instanceof Layout.Border border) {
      entries.add(gaps(border.across(), border.down(), Layout.Border::new));
    } else if (layout instanceof Layout.Flow flow) {
      entries.add(
          Entry.of(
              LAYOUT,
              "Align",
              constants(
                  List.of("LEADING", "CENTER", "TRAILING"),
                  flow.align(),
                  align -> set(new Layout.Flow(align, flow.across(), flow.down())))));
      entries.add(
          gaps(
              flow.across(),
              flow.down(),
              (across, down) -> new Layout.Flow(flow.align(), across, down)));
    } else if (layout instanceof Layout.Box box) {
      entries.add(
          Entry.of(
              LAYOUT,
              "Vertical",
              new Entry.Flag(box.vertical(), vertical -> set(new Layout.Box(vertical)))));
    } else if (layout instanceof Layout.Tiles tiles) {
      // GridLayout heeds only one of its counts, so setting either frees the other.
      entries.add(
          Entry.of(
              LAYOUT,
              "Column count",
              number(
                  tiles.columns(),
                  1,
                  Grids.MAX_TRACKS,
                  count -> set(new Layout.Tiles(0, count, tiles.across(), tiles.down())))));
      entries.add(
          Entry.of(
              LAYOUT,
              "Row count",
              number(
                  tiles.rows(),
                  1,
                  Grids.MAX_TRACKS,
                  count -> set(new Layout.Tiles(count, 0, tiles.across(), tiles.down())))));
      entries.add(
          gaps(
              tiles.across(),
              tiles.down(),
              (across, down) -> new Layout.Tiles(tiles.rows(), tiles.columns(), across, down)));
    }
    return entries;
  }

  private Entry gaps(int across, int down, BiFunction<Integer, Integer, Layout> with) {
    return Entry.of(
        LAYOUT,
        "Gaps",
        new Entry.Text(
            Words.joined(across, down),
            "across, down",
            false,
            text -> {
              List<Integer> gaps = Words.sizes(text, "across, down");
              set(with.apply(gaps.get(0), gaps.get(1)));
            }));
  }
}
