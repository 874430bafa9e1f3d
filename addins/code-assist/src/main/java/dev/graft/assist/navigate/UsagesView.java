package dev.graft.assist.navigate;

import dev.graft.assist.Questions;
import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Usage;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;

/** The usages that were last searched for, by file. */
final class UsagesView {
  private static final int EXPANDED_ROWS = 1000;

  /** The class of the pad. */
  record Pad(UsagesView view) implements Part {
    @Override
    public JComponent component() {
      return view.panel;
    }

    @Override
    public JComponent focusTarget() {
      return view.tree;
    }
  }

  private record InFile(Path file, int count) {}

  private record Result(String name, List<Usage> usages) {}

  private final Questions questions;
  private final Workbench workbench;
  private final Icons icons;
  private final OpenFolder folder;
  private final DefaultTreeModel model = new DefaultTreeModel(new DefaultMutableTreeNode());
  private final JTree tree = Rows.tree("Usages", model, this::row);
  private final JLabel summary =
      Widgets.named(
          Widgets.muted("Put the caret on a name, and choose Navigate › Find Usages."),
          "Usages found");
  private final JPanel panel = Rows.pad(summary, tree);
  private int searches;

  UsagesView(
      Questions questions, Workbench workbench, Icons icons, OpenFolder folder, Trail trail) {
    this.questions = questions;
    this.workbench = workbench;
    this.icons = icons;
    this.folder = folder;
    Widgets.onOpen(
        tree, () -> Rows.selected(tree, Usage.class).map(Usage::location).ifPresent(trail::jump));
  }

  void find(TextEditor editor, int offset) {
    Function<Progress, Request> about = questions.about(editor);
    int mine = ++searches;
    questions
        .provider(Navigator.class, editor)
        .ifPresent(
            navigator ->
                questions.run(
                    "Finding usages",
                    progress -> navigator.ask(it -> search(it, about.apply(progress), offset)),
                    result -> {
                      if (mine == searches) {
                        show(result);
                      }
                    }));
  }

  private static Result search(Navigator navigator, Request request, int offset) {
    Symbol symbol =
        navigator
            .symbolAt(request, offset)
            .orElseThrow(
                () -> new DiagnosticException(null, "There is no known name at the caret."));
    return new Result(
        symbol.name(), navigator.usages(request, offset).stream().sorted(Usage.BY_PLACE).toList());
  }

  private void show(Result result) {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    result.usages().stream()
        .collect(
            Collectors.groupingBy(
                usage -> usage.location().file(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (file, usages) -> {
              DefaultMutableTreeNode node =
                  new DefaultMutableTreeNode(new InFile(file, usages.size()));
              usages.forEach(usage -> node.add(new DefaultMutableTreeNode(usage)));
              root.add(node);
            });
    List<Usage> used =
        result.usages().stream().filter(usage -> usage.role() != Usage.Role.DECLARATION).toList();
    int uses = used.size();
    long files = used.stream().map(usage -> usage.location().file()).distinct().count();
    summary.setText(
        Widgets.plain(
            result.name()
                + ": "
                + (uses == 0 ? "no" : uses)
                + (uses == 1 ? " usage" : " usages")
                + (files > 1 ? " in " + files + " files" : "")));
    model.setRoot(root);
    Rows.expand(tree, EXPANDED_ROWS);
    tree.setSelectionRow(1);
    tree.scrollRowToVisible(0);
    workbench.showPad("Usages", true);
  }

  private Row row(Object item) {
    if (item instanceof InFile group) {
      Path parent = Objects.requireNonNull(group.file().getParent());
      return new Row(
          icons.forFile(group.file()),
          String.valueOf(group.file().getFileName()),
          group.count()
              + " in "
              + folder
                  .path()
                  .filter(parent::startsWith)
                  .map(root -> root.relativize(parent))
                  .orElse(parent));
    }
    Usage usage = (Usage) item;
    int start = usage.location().column() - 1;
    String role =
        usage.role() == Usage.Role.READ ? "" : usage.role().name().toLowerCase(Locale.ROOT) + " ";
    return Row.code(
        String.valueOf(usage.location().line()),
        usage.line(),
        start,
        start + usage.length(),
        role + (usage.container().isEmpty() ? "" : "in " + usage.container()),
        null);
  }
}
