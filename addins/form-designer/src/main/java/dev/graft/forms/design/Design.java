package dev.graft.forms.design;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.forms.code.FormSource;
import dev.graft.forms.code.Rewrite;
import dev.graft.forms.code.Unreadable;
import dev.graft.forms.live.Classes;
import dev.graft.forms.live.LiveForm;
import dev.graft.forms.live.Look;
import dev.graft.forms.live.Picture;
import dev.graft.forms.live.SolutionClasses;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Role;
import java.awt.Container;
import java.awt.GraphicsConfiguration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form while it is open. The editor's text is the truth, and all here is derived from it. */
public final class Design {
  private static final String LOOK = "forms.look.";

  /** All that a picture depends on. */
  private record Scene(Node form, Set<String> open, Look look, Classes classes, double scale) {}

  private final TextEditor editor;
  private final SolutionClasses solutionClasses;
  private final Settings settings;
  private final Container host;
  private final Listeners listeners = new Listeners();
  private final Listeners beforeSelecting = new Listeners();
  private final FormEdits edits = new FormEdits(this::roleOf);

  /** The roles of classes that are known only from the toolbox, so far. */
  private final Map<String, Role> announced = new HashMap<>();

  /** The page that shows, by tabbed pane. */
  private final Map<String, String> pages = new HashMap<>();

  private @Nullable FormSource source;
  private @Nullable Unreadable unreadable;
  private @Nullable Node beforeHandEdit;
  private @Nullable Scene scene;
  private @Nullable Picture picture;

  /** That of the stored form, also while another is being tried. */
  private @Nullable Picture ofStored;

  private List<String> selection = List.of(Node.FORM);
  private String complaint = "";
  private String drawingProblem = "";

  /** {@code host} is where components lie while they are painted. */
  public Design(
      TextEditor editor, SolutionClasses solutionClasses, Settings settings, Container host) {
    this.editor = editor;
    this.solutionClasses = solutionClasses;
    this.settings = settings;
    this.host = host;
  }

  public TextEditor editor() {
    return editor;
  }

  public FormEdits edits() {
    return edits;
  }

  public Classes classes() {
    return solutionClasses.of(editor.file());
  }

  public SolutionClasses solutionClasses() {
    return solutionClasses;
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  /** The last chance to finish an edit of what is selected. */
  public Subscription beforeSelecting(Runnable listener) {
    return beforeSelecting.add(listener);
  }

  public boolean hasForm() {
    return source != null;
  }

  public FormSource source() {
    if (source == null) {
      throw new Refusal("The form cannot be read.");
    }
    return source;
  }

  public Node form() {
    return source().form();
  }

  public Optional<Unreadable> unreadable() {
    return Optional.ofNullable(unreadable);
  }

  public Optional<Picture> picture() {
    return Optional.ofNullable(picture);
  }

  public String drawingProblem() {
    return drawingProblem;
  }

  /** Why the last edit was refused; empty after any other step. */
  public String complaint() {
    return complaint;
  }

  public List<String> selection() {
    return selection;
  }

  /** The component that was selected last. */
  public Node selected() {
    return form().get(selection.get(selection.size() - 1));
  }

  /**
   * What is placed, moved and deleted for a component: a scroll pane is all but covered by its
   * view.
   */
  public Node withScrollPane(Node node) {
    return node.place() == Place.Slot.VIEW ? form().parentOf(node.name()).orElse(node) : node;
  }

  public void select(List<String> names) {
    beforeSelecting.fire();
    selection = List.copyOf(names);
    complaint = "";
    refresh();
  }

  public void select(String name) {
    select(List.of(name));
  }

  /** Catches up with the text, the classes and the selection. */
  public void refresh() {
    if (source == null || !source.text().equals(editor.text())) {
      try {
        source = FormSource.read(editor.text(), classes()::has);
        unreadable = null;
        beforeHandEdit = source.isEditedByHand() ? beforeHandEdit : source.form();
      } catch (Unreadable e) {
        source = null;
        unreadable = e;
        forgetPicture();
      }
    }
    if (hasForm()) {
      selection = selection.stream().filter(name -> form().find(name).isPresent()).toList();
      selection = selection.isEmpty() ? List.of(Node.FORM) : selection;
      try {
        ofStored = draw(form());
        drawingProblem = "";
      } catch (Refusal e) {
        forgetPicture();
        drawingProblem = String.valueOf(e.getMessage());
      }
    }
    listeners.fire();
  }

  /** Lets go of the components, and so of their class loader. */
  public void forgetPicture() {
    picture = null;
    ofStored = null;
    scene = null;
  }

  /** Draws a form, which need not be the stored one. */
  Picture draw(Node form) {
    List<Node> path = form.pathTo(selection.get(selection.size() - 1));
    Set<String> open = new HashSet<>();
    for (int i = 1; i < path.size(); i++) {
      if (path.get(i).place() instanceof Place.Tab) {
        pages.put(path.get(i - 1).name(), path.get(i).name());
      } else if (edits.roleOf(path.get(i)) == Role.MENU) {
        open.add(path.get(i).name());
      }
    }
    open.addAll(pages.values());
    GraphicsConfiguration screen = host.getGraphicsConfiguration();
    Scene wanted =
        new Scene(
            form,
            open,
            look(),
            classes(),
            screen == null ? 1 : screen.getDefaultTransform().getScaleX());
    if (picture == null || !wanted.equals(scene)) {

      picture =
          wanted
              .look()
              .during(
                  wanted.classes(),
                  () -> new Picture(form, build(form), open, host, wanted.scale()));
      scene = wanted;
    }
    return picture;
  }

  /** Call it within {@link Look#during}. */
  public LiveForm build(Node form) {
    return new LiveForm(
        form, edits.roleOf(form) == Role.WINDOW, classes(), source().packagePath(), host);
  }

  /** Shows a form that is not stored, while something is dragged. */
  public void sketch(Node form) {
    attempt(
        () -> {
          draw(form);
          listeners.fire();
        });
  }

  public Look look() {
    String chosen = settings.get(lookKey()).orElse("");
    return Stream.of(Look.values())
        .filter(look -> look.name().equals(chosen))
        .findFirst()
        .orElseGet(() -> Look.likelyFor(classes()));
  }

  public void setLook(Look look) {
    settings.put(lookKey(), look.name());
    refresh();
  }

  private String lookKey() {
    return LOOK + Directories.keyOf(editor.file().resolveSibling(""));
  }

  /** Tells the role of a class that may not be loadable yet, by the JDK's class above it. */
  public Role announce(String type, String base) {
    if (!type.equals(base)) {
      Role role = roleOf(base);
      announced.put(type, role == Role.PANEL ? Role.WIDE : role);
    }
    return roleOf(type);
  }

  private Role roleOf(String type) {
    try {
      return announced.containsKey(type) ? announced.get(type) : Role.of(classes().load(type));
    } catch (Refusal e) {
      return Role.PLAIN;
    }
  }

  /** Runs an action, and shows the user why if that is refused. */
  public boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (Refusal e) {
      complaint = String.valueOf(e.getMessage());
      refresh();
      return false;
    }
  }

  /** Makes an edit as one step of Undo. */
  public boolean edit(UnaryOperator<Node> change) {
    return attempt(() -> store(change.apply(form()), Rewrite.Extras.NONE, selection));
  }

  /** Writes a form into the text, unless a component rejects what is new in it. */
  void store(Node next, Rewrite.Extras extras, List<String> selected) {
    if (!source().text().equals(editor.text())) {
      throw new Refusal("The source has changed meanwhile. Try again.");
    } else if (source().isEditedByHand()) {
      throw new Refusal("First choose what becomes of the edits that were made by hand.");
    }
    selection = selected.isEmpty() ? List.of(Node.FORM) : List.copyOf(selected);
    Picture before = ofStored;
    if (before != null) {
      LiveForm after = draw(next).live();
      next.all()
          .filter(node -> form().find(node.name()).isPresent())
          .forEach(
              node ->
                  after
                      .problems(node.name())
                      .forEach(
                          (property, problem) -> {
                            if (!property.isEmpty()
                                && !problem.equals(
                                    before.live().problems(node.name()).get(property))) {
                              throw new Refusal(
                                  node.name() + " rejects this " + property + ". " + problem);
                            }
                          }));
    }
    apply(
        next.equals(form()) && extras.stubs().isEmpty()
            ? List.of()
            : Rewrite.keeping(source(), next, extras, editor.charset()),
        Optional.of(next));
  }

  /** Takes a hand edit into the form, and keeps what the designer cannot show as code. */
  public void keepHandEdit() {
    attempt(
        () ->
            apply(
                Rewrite.keeping(source(), form(), Rewrite.Extras.NONE, editor.charset()),
                Optional.empty()));
  }

  /** Whether there is anything to go back to, or to leave out. */
  public boolean canDiscardHandEdit() {
    return beforeHandEdit != null || !source().foreignCode().isEmpty();
  }

  public void discardHandEdit() {
    attempt(
        () ->
            apply(
                Rewrite.discarding(
                    source(), beforeHandEdit != null ? beforeHandEdit : form(), editor.charset()),
                Optional.empty()));
  }

  /** Edits the text, unless that would then reopen as another form than the one that is meant. */
  private void apply(List<Edit> changes, Optional<Node> meant) {
    if (editor.isReadOnly()) {
      throw new Refusal("This file is read-only.");
    }

    String text = editor.text();
    try {
      FormSource next = FormSource.read(Rewrite.apply(text, changes), classes()::has);
      if (!meant.orElse(next.form()).equals(next.form())) {
        throw new Refusal(
            "The source was left as it is. The designer cannot write this as code that it would read again.");
      } else if (!changes.isEmpty()) {
        editor.edit(changes.stream().map(change -> narrow(text, change)).toList());
      }
      source = next;
      beforeHandEdit = next.form();
    } catch (Unreadable e) {
      throw new Refusal("The source was left as it is. " + e.getMessage());
    }
    complaint = "";
    refresh();
  }

  /** Leaves alone what is the same at both ends, so that breakpoints and folds stay. */
  private static Edit narrow(String text, Edit edit) {
    String fresh = edit.text();
    int limit = Math.min(edit.end() - edit.start(), fresh.length());
    int head = 0;
    while (head < limit && text.charAt(edit.start() + head) == fresh.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < limit
        && text.charAt(edit.end() - 1 - tail) == fresh.charAt(fresh.length() - 1 - tail)) {
      tail++;
    }
    return new Edit(
        edit.start() + head, edit.end() - tail, fresh.substring(head, fresh.length() - tail));
  }

  /** Switches to the text, at an offset. */
  public void showSource(int offset) {
    int line = editor.lineOf(offset);
    editor.goTo(line, offset - editor.startOf(line) + 1);
  }
}
