package dev.graft.forms.sheet;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.forms.Bench;
import dev.graft.forms.code.FormSource;
import dev.graft.forms.code.Rewrite;
import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.design.Drops;
import dev.graft.forms.live.LiveForm;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Presets;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Spot;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Dialogs;
import java.awt.Component;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any series of edits gives code that compiles, runs as drawn, and reopens as the same form. */
class RandomEditsTest {
  private static final int SEEDS = Integer.getInteger("forms.seeds", 6);
  private static final int STEPS = 45;
  private static final List<String> TYPES =
      List.of(
          "JLabel",
          "JButton",
          "JRadioButton",
          "ButtonGroup",
          "JComboBox",
          "JSpinner",
          "JSlider",
          "JSeparator",
          "JTextField",
          "JTextArea",
          "JPanel",
          "JPanel",
          "JScrollPane",
          "JTabbedPane",
          "JSplitPane",
          "JToolBar",
          "JList",
          "JTable",
          "JTree",
          "JMenuBar",
          "JMenu",
          "JRadioButtonMenuItem");
  private static final List<String> TYPED =
      List.of(
          "",
          "0",
          "1",
          "2",
          "-3",
          "0.5",
          "1, 2",
          "2, 1",
          "1, 2, 3, 4",
          "5, 0, 9, 1",
          "ctrl s",
          "name",
          "cell",
          "class",
          "label1",
          "a\"b\\",
          "\\u000a",
          "*/ // </designer>",
          "Grüße 😀\u2028\0",
          "<html><b>x",
          "99999999999");
  private static final String HANDWRITTEN =
      "    int untouched(int x)   { return x /* mine */ + 1; }\n";

  @TempDir Path folder;

  @Test
  void editsCompileRunAndReopen() throws Exception {
    Map<String, String> sources = new HashMap<>();
    Map<String, Bench> panels = new HashMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      String name = "Form" + seed;
      String kind = List.of("panel", "frame", "panel", "dialog").get(seed % 4);
      Bench bench = new Bench(Bench.template(kind, name), seed % 3 == 0 ? US_ASCII : UTF_8);
      bench.type("    // <designer", HANDWRITTEN + "\n    // <designer");
      Random random = new Random(seed);
      for (int step = 0; step < STEPS; step++) {
        List<Node> nodes = bench.design.form().all().toList();
        bench.design.select(any(nodes, random).name());
        bench.design.attempt(() -> edit(bench, random));
        String where = "seed " + seed + ", step " + step + "\n" + bench.text;
        assertThat(bench.design.complaint()).as(where).doesNotContain("left as it is");
        assertThat(bench.design.drawingProblem()).as(where).isEmpty();
        assertThat(bench.design.source().isEditedByHand()).as(where).isFalse();
        assertThat(bench.text).contains(HANDWRITTEN);
        if (step % 15 == 7) {
          sources.put(name + "At" + step, bench.text.replace(name, name + "At" + step));
        }
      }
      FormSource reopened = FormSource.read(bench.text, type -> false);
      assertThat(
              Rewrite.keeping(
                  reopened, reopened.form(), Rewrite.Extras.NONE, bench.design.editor().charset()))
          .as(bench.text)
          .isEmpty();
      sources.put(name, bench.text);
      if (kind.equals("panel")) {
        panels.put(name, bench);
      }
    }
    Bench.compile(folder, sources);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (Map.Entry<String, Bench> panel : panels.entrySet()) {
        assertRunsAsDrawn(
            (JPanel) loader.loadClass("sample." + panel.getKey()).getConstructor().newInstance(),
            panel.getValue());
      }
    }
  }

  @Test
  void aFlagNeedsCodeOnlyWhereItIsNotTheDefault() throws IOException {
    Bench bench = new Bench(Bench.template("panel", "Flags"), UTF_8);
    bench.add("JButton");
    bench.add("JLabel");
    Consumer<Boolean> enable =
        on ->
            entriesOf(bench.design).stream()
                .filter(entry -> entry.label().equals("Enabled"))
                .forEach(entry -> ((Entry.Flag) entry.input()).set().accept(on));
    bench.actions.set(List.of("label1"), "enabled", Value.of(true));
    enable.accept(false);
    assertThat(bench.text).contains("label1.setEnabled(false)");
    bench.design.select(List.of("button1", "label1"));
    enable.accept(true);
    assertThat(bench.text).doesNotContain("setEnabled");
  }

  @Test
  void onlyImagesAreImported() throws IOException {
    for (String format : List.of("png", "gif", "jpg")) {
      Path file = folder.resolve("logo." + format);
      ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), format, file.toFile());
      assertThat(IconPicker.isImage(file)).isTrue();
      assertThat(IconPicker.isImage(Files.writeString(file, "<html>"))).isFalse();
    }
  }

  private static void assertRunsAsDrawn(JPanel running, Bench bench)
      throws ReflectiveOperationException {
    Node form = bench.design.form();
    LiveForm drawn = bench.design.build(form);
    for (Node node : form.all().skip(1).filter(each -> !each.isAside()).toList()) {
      Field field = running.getClass().getDeclaredField(node.name());
      field.setAccessible(true);
      Component real = (Component) field.get(running);
      Component shown = (Component) drawn.instance(node.name()).orElseThrow();
      assertThat(real.getParent())
          .hasSameClassAs(shown.getParent().equals(drawn.surface()) ? running : shown.getParent());
      // The canvas shows what is invisible, and HTML as text while the solution is not trusted.
      if (!bench.text.contains("<html>")
          && !bench.text.contains("setVisible")
          && !bench.text.contains("setContentType")) {
        assertThat(real.getPreferredSize())
            .as(node.name() + " in\n" + bench.text)
            .isEqualTo(shown.getPreferredSize());
      }
    }
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static void edit(Bench bench, Random random) {
    Design design = bench.design;
    Actions actions = bench.actions;
    Node node = design.selected();
    Axis axis = any(List.of(Axis.values()), random);
    switch (random.nextInt(16)) {
      case 0, 1 -> bench.add(any(TYPES, random));
      case 2, 3, 4 -> {
        String type = Presets.SWING + any(TYPES, random);
        Role role = design.announce(type, type);
        drop(design, role, "", random)
            .ifPresent(spot -> actions.add(type, role, Optional.of(spot)));
      }
      case 5, 6 ->
          drop(design, design.edits().roleOf(node), node.name(), random)
              .ifPresent(spot -> actions.move(node.name(), spot));
      case 7 -> {
        if (design
            .withScrollPane(node)
            .all()
            .noneMatch(each -> design.source().isUsedByHand(each.name()))) {
          actions.delete();
        }
      }
      case 8 -> actions.copy().ifPresent(actions::paste);
      case 9 -> actions.enclose(random.nextBoolean() ? "JPanel" : "JScrollPane");
      case 10 -> actions.nudge(axis, random.nextBoolean() ? 1 : -1);
      case 11 ->
          design.form().pathTo(node.name()).stream()
              .filter(each -> each.layout() instanceof Layout.Grid)
              .findFirst()
              .ifPresent(
                  panel -> {
                    int track = random.nextInt(Grids.gridOf(panel).tracks(axis).size());
                    design.edit(
                        form ->
                            FormEdits.dropLooseRefs(
                                form.update(
                                    panel.name(),
                                    grid ->
                                        random.nextBoolean()
                                            ? Grids.insert(grid, axis, track)
                                            : Grids.remove(grid, axis, track))));
                  });
      default -> fillIn(design, random);
    }
  }

  private static Optional<Spot> drop(Design design, Role role, String moved, Random random) {
    Picture picture = design.picture().orElseThrow();
    Point point =
        new Point(random.nextInt(picture.area().width), random.nextInt(picture.area().height));
    return new Drops(design.form(), picture, design.edits(), role, moved)
        .at(point)
        .map(Drops.Drop::spot);
  }

  /** The lines of the sheet. Every dialog is answered with OK. */
  private static List<Entry> entriesOf(Design design) {
    return new PropertyEntries(
            design, new Pickers(Bench.fake(Dialogs.class, (method, arguments) -> true)))
        .all();
  }

  /** Uses one line of the sheet. */
  private static void fillIn(Design design, Random random) {
    List<Entry> all =
        entriesOf(design).stream()
            // Reflection's order differs between JDKs and runs.
            .sorted(Comparator.comparing(Entry::key))
            .toList();
    String section = any(all, random).section();
    String wanted =
        random.nextBoolean()
            ? section
            : any(all.stream().map(Entry::section).distinct().toList(), random);
    Entry.Input input =
        any(all.stream().filter(entry -> entry.section().equals(wanted)).toList(), random).input();
    if (input instanceof Entry.Text text) {
      text.set().accept(any(TYPED, random));
    } else if (input instanceof Entry.Flag flag) {
      flag.set().accept(!flag.on());
    } else if (input instanceof Entry.Choice choice) {
      choice.set().accept(any(choice.options().stream().sorted().toList(), random));
    } else {
      (input instanceof Entry.More more ? more.open() : ((Entry.Link) input).open()).run();
    }
  }
}
