package dev.graft.testing.ui;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Document;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Trait;
import dev.graft.language.api.Workspace;
import dev.graft.testing.run.Selection;
import dev.graft.testing.run.TestNode;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.Action;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Marks the tests of one editor with icons that run them, and that show how they last ended. */
final class TestGutter {
  private static final String PROPERTY = "dev.graft.testing.gutter";
  private static final Set<String> TESTS =
      Set.of(
          "Test",
          "ParameterizedTest",
          "RepeatedTest",
          "TestFactory",
          "TestTemplate",
          "Theory",
          "Property",
          "Example");

  /** A test or a class of tests, with the offsets of its start, its name and its end. */
  private record Found(Selection.Member member, String name, int start, int at, int end) {}

  private record Marked(Found found, LineMark mark, int above, int below) {}

  private final TextEditor editor;
  private final Lookup services;
  private final Timer pause = new Timer(700, event -> parse());
  private List<Marked> marked = List.of();
  private final AtomicInteger version = new AtomicInteger();

  TestGutter(TextEditor editor, Lookup services) {
    this.editor = editor;
    this.services = services;
    pause.setRepeats(false);
  }

  /** The innermost test around the caret, or else the file's first. */
  static Optional<Selection> atCaret(@Nullable Editor editor) {
    if (editor == null
        || !(editor.focusTarget().getClientProperty(PROPERTY) instanceof TestGutter gutter)) {
      return Optional.empty();
    }
    int line = editor.position().line();
    return gutter.marked.stream()
        .filter(
            each ->
                each.mark().line() - each.above() <= line
                    && line <= each.mark().line() + each.below())
        .reduce((outer, inner) -> inner)
        .or(() -> gutter.marked.stream().findFirst())
        .map(each -> each.found().member());
  }

  Subscription attach() {
    editor.focusTarget().putClientProperty(PROPERTY, this);
    Workbench workbench = services.lookup(Workbench.class);
    Runs runs = services.lookup(Runs.class);
    List<Subscription> all =
        List.of(
            editor.onEdit(
                edit -> {
                  version.incrementAndGet();
                  pause.restart();
                }),
            workbench.onChange(this::announce),
            runs.onChange(
                () -> {
                  if (!runs.isRunning()) {
                    showOutcomes();
                  }
                }));
    parse();
    return () -> {
      all.forEach(Subscription::close);
      version.incrementAndGet();
      pause.stop();
      editor.focusTarget().putClientProperty(PROPERTY, null);
      place(List.of());
    };
  }

  private void announce() {
    Workbench workbench = services.lookup(Workbench.class);
    workbench.setState("tests.here", atCaret(workbench.activeEditor().orElse(null)).isPresent());
  }

  private void parse() {
    String text = editor.text();
    Optional<Languages.Provider<Outliner>> outliner =
        services.lookup(Languages.class).of(Outliner.class, editor.file()).stream().findFirst();
    if (outliner.isEmpty()
        || editor.isLarge()
        || !(text.contains("junit.") || text.contains("jqwik."))) {
      place(List.of());
      return;
    }
    int mine = version.incrementAndGet();
    Progress wanted =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return version.get() != mine;
          }
        };
    Document document = new Document(editor.file(), text, editor.charset());
    Request request =
        new Request(
            document,
            new Workspace(services.lookup(OpenFolder.class).path().orElse(null), Map.of(), true),
            wanted);
    Faults faults = services.lookup(Faults.class);
    Thread thread =
        new Thread(
            () -> {
              try {
                List<Found> found = new ArrayList<>();
                outliner
                    .get()
                    .ask(it -> it.outline(request))
                    .forEach(
                        node ->
                            collect(
                                document,
                                node,
                                node.symbol().container().isEmpty()
                                    ? ""
                                    : node.symbol().container() + ".",
                                found));
                EventQueue.invokeLater(
                    () -> {
                      if (!wanted.isCancelled()) {
                        place(found);
                      }
                    });
              } catch (CancellationException | DiagnosticException e) {
                // The text has changed, or its language has told the user what is wrong.
              } catch (RuntimeException e) {
                faults.report(e);
              }
            },
            "Test gutter");
    thread.setDaemon(true);
    thread.start();
  }

  /** Adds a class before its tests, if it has any. */
  private static void collect(
      Document document, Outliner.Node type, String prefix, List<Found> found) {
    if (!type.symbol().kind().isType() || type.symbol().traits().contains(Trait.ABSTRACT)) {
      return;
    }
    String className = prefix + type.symbol().name();
    boolean junit3 = document.text().contains("junit.framework.");
    int before = found.size();
    for (Outliner.Node member : type.children()) {
      String name = member.symbol().name();
      boolean test =
          member.annotations().stream().anyMatch(TESTS::contains)
              || (junit3 && name.startsWith("test") && member.symbol().detail().startsWith("()"));
      if (test && member.symbol().kind() == Kind.METHOD) {
        found.add(
            new Found(
                new Selection.Member(document.file(), className, name),
                name + "()",
                member.span().start(),
                member.name().start(),
                member.span().end()));
      }
      collect(document, member, className + "$", found);
    }
    if (found.size() > before) {
      found.add(
          before,
          new Found(
              new Selection.Member(document.file(), className, ""),
              type.symbol().name(),
              type.span().start(),
              type.name().start(),
              type.span().end()));
    }
  }

  private void place(List<Found> found) {
    marked.forEach(each -> each.mark().close());
    marked =
        found.stream()
            .map(
                each -> {
                  int line = editor.lineOf(each.at());
                  return new Marked(
                      each,
                      icon(each, line),
                      line - editor.lineOf(each.start()),
                      editor.lineOf(each.end()) - line);
                })
            .toList();
    announce();
  }

  private void showOutcomes() {
    List<Marked> old = marked;
    marked =
        old.stream()
            .map(
                each ->
                    new Marked(
                        each.found(),
                        icon(each.found(), each.mark().line()),
                        each.above(),
                        each.below()))
            .toList();
    old.forEach(each -> each.mark().close());
  }

  private LineMark icon(Found found, int line) {
    Optional<TestNode.State> last =
        services.lookup(Runs.class).outcome(found.member().className(), found.member().method());
    return editor.addIcon(
        line,
        services.lookup(Icons.class).named(last.map(TestsPad::iconOf).orElse("run")),
        "Run "
            + found.name()
            + last.map(
                    state ->
                        ", which last "
                            + (state == TestNode.State.SKIPPED ? "was " : "")
                            + state.name().toLowerCase(Locale.ROOT))
                .orElse(""),
        click -> offer(found, click));
  }

  private void offer(Found found, MouseEvent click) {
    List<Action> actions =
        RunCommand.actions(
            services.lookup(Runs.class),
            services.lookup(AddinTree.class),
            services.lookup(Icons.class),
            found.member(),
            found.name());
    if (actions.size() == 1) {
      actions
          .get(0)
          .actionPerformed(new ActionEvent(click.getSource(), ActionEvent.ACTION_PERFORMED, "run"));
    } else {
      JPopupMenu menu = new JPopupMenu();
      actions.forEach(menu::add);
      menu.show(click.getComponent(), click.getX(), click.getY() + 8);
    }
  }
}
