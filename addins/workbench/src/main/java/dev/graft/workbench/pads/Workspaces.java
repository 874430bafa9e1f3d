package dev.graft.workbench.pads;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.layout.Layout;
import dev.graft.workbench.layout.LayoutXml;
import dev.graft.workbench.layout.Node;
import dev.graft.workbench.layout.Side;
import dev.graft.workbench.layout.StateFile;
import dev.graft.workbench.util.Coalesced;
import dev.graft.workbench.window.MainWindow;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named arrangements of the pads. Each remembers how it was left. One with a trigger comes up while
 * that state is on, and then gives way to the one that the user chose.
 */
public final class Workspaces {
  private static final String PATH = "/Graft/Workbench/Workspaces";

  /** What the user has changed of a workspace, or all of one that the user made. */
  private record Stored(Layout layout, @Nullable String trigger, boolean own) {}

  private final AddinTree tree;
  private final Pads pads;
  private final Context context;
  private final MainWindow window;
  private final StateFile file;
  private final Map<String, Stored> stored = new LinkedHashMap<>();
  private final Set<String> triggered = new HashSet<>();

  /** The workspaces that triggers have brought up, the latest first. */
  private final Deque<String> overriding = new ArrayDeque<>();

  private String chosen = "Default";
  private String current = chosen;

  Workspaces(
      AddinTree tree,
      Pads pads,
      Context context,
      MainWindow window,
      Directories directories,
      Faults faults) {
    this.tree = tree;
    this.pads = pads;
    this.context = context;
    this.window = window;
    file = new StateFile(directories.state().resolve("layout.xml"), faults);
  }

  /** Places the window and the pads as they were left. */
  public void start() {
    if (file.read(this::restore).isEmpty()) {
      window.placeByDefault();
    }
    show(chosen);
    followTriggers();
    Coalesced saving = new Coalesced(1000, () -> file.writeAside(text()));
    pads.space().onChange(saving::request);
    window
        .frame()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentMoved(ComponentEvent event) {
                saving.request();
              }

              @Override
              public void componentResized(ComponentEvent event) {
                saving.request();
              }
            });
    pads.onChange(() -> pads.arrange(complete(current, pads.space().layout())));
    context.onChange(this::followTriggers);
  }

  /** Those of the addins, then the user's own. */
  public List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    tree.codons(PATH).forEach(codon -> names.add(codon.id()));
    stored.forEach(
        (name, workspace) -> {
          if (workspace.own()) {
            names.add(name);
          }
        });
    return List.copyOf(names);
  }

  String current() {
    return current;
  }

  public boolean isOwn(String name) {
    Stored workspace = stored.get(name);
    return workspace != null && workspace.own();
  }

  private Optional<Codon> codon(String name) {
    return tree.codons(PATH).stream().filter(codon -> codon.id().equals(name)).findFirst();
  }

  /** The state that brings a workspace up, or the empty string. */
  public String trigger(String name) {
    Stored workspace = stored.get(name);
    String own = workspace == null ? null : workspace.trigger();
    return own != null
        ? own
        : codon(name).flatMap(codon -> codon.attribute("trigger")).orElse("").strip();
  }

  public void setTrigger(String name, String state) {
    if (!state.equals(trigger(name))) {
      stored.put(name, new Stored(layoutOf(name), state, isOwn(name)));
      followTriggers();
      save();
    }
  }

  void choose(String name) {
    chosen = name;
    overriding.clear();
    switchTo(name);
  }

  /** Makes a workspace of the user's own from the present arrangement, and turns to it. */
  void saveAs(String name) {
    stored.put(name, new Stored(pads.space().layout(), null, true));
    choose(name);
  }

  public void delete(String name) {
    overriding.remove(name);
    chosen = chosen.equals(name) ? "Default" : chosen;
    switchTo(overriding.isEmpty() ? chosen : overriding.getFirst());
    stored.remove(name);
    save();
  }

  void reset() {
    pads.arrange(complete(current, Layout.of(new Node.Center())));
  }

  /** Brings up the workspace that the states ask for now. */
  public void followTriggers() {
    for (String name : names()) {
      String state = trigger(name);
      if (state.isEmpty() || !context.is(state)) {
        triggered.remove(name);
        overriding.remove(name);
      } else if (triggered.add(name)) {
        overriding.push(name);
      }
    }
    switchTo(overriding.isEmpty() ? chosen : overriding.getFirst());
  }

  private void switchTo(String name) {
    if (!name.equals(current)) {
      remember();
      show(name);
    }
  }

  private void show(String name) {
    current = name;
    pads.arrange(layoutOf(name));
  }

  private void remember() {
    Stored old = stored.get(current);
    stored.put(
        current,
        new Stored(pads.space().layout(), old == null ? null : old.trigger(), isOwn(current)));
  }

  private Layout layoutOf(String name) {
    Stored workspace = stored.get(name);
    return complete(name, workspace != null ? workspace.layout() : Layout.of(new Node.Center()));
  }

  /** Gives the pads that a layout has never seen the places that their codons ask for. */
  private Layout complete(String name, Layout known) {
    Optional<Codon> listing = codon(name).filter(codon -> codon.attribute("pads").isPresent());
    Layout layout = known;
    for (PadPanel pad : pads.all()) {
      if (!layout.main().has(pad.id())) {
        boolean open =
            listing.isPresent()
                ? listing.get().list("pads").contains(pad.id())
                : pad.codon().flag("open");
        layout = layout.add(pad.id(), sideOf(pad)).withClosed(pad.id(), !open);
      }
    }
    return layout;
  }

  private static Side sideOf(PadPanel pad) {
    return Side.named(pad.codon().attribute("position").orElse("")).orElse(Side.RIGHT);
  }

  private boolean restore(XmlElement root) {
    Map<String, Stored> read = new LinkedHashMap<>();
    for (XmlElement workspace : root.children()) {
      read.put(
          workspace.required("name"),
          new Stored(
              LayoutXml.read(workspace, true),
              workspace.attribute("trigger").orElse(null),
              workspace.flag("own")));
    }
    window.place(LayoutXml.bounds(root), root.flag("maximized"));
    stored.putAll(read);
    chosen = root.attribute("workspace").filter(names()::contains).orElse(chosen);
    return true;
  }

  public void save() {
    file.write(text());
  }

  private String text() {
    remember();
    XmlText xml =
        StateFile.begin(
            "Window",
            "bounds",
            LayoutXml.text(window.normalBounds()),
            "maximized",
            window.isMaximized(),
            "workspace",
            chosen);
    stored.forEach(
        (name, workspace) -> {
          List<Object> attributes = new ArrayList<>(List.of("name", name, "own", workspace.own()));
          if (workspace.trigger() != null) {
            attributes.addAll(List.of("trigger", workspace.trigger()));
          }
          LayoutXml.write(workspace.layout(), xml.open("Workspace", attributes.toArray()));
          xml.close();
        });
    return xml.close().toString();
  }
}
