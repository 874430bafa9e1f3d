package dev.graft.explorer.pad;

import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Solution;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;

/** Drag and drop in the tree, which Cut, Copy and Paste do by keyboard and from view to view. */
final class RowTransfer extends TransferHandler {
  private static final long serialVersionUID = 1;

  private final transient SolutionTree tree;
  private final transient OpenSolution open;
  private final transient History history;
  private final transient SourceMoves sources;
  private transient List<Row> dragged = List.of();
  private transient List<Row> clipped = List.of();
  private boolean cut;

  RowTransfer(SolutionTree tree, OpenSolution open, History history, SourceMoves sources) {
    this.sources = sources;
    this.tree = tree;
    this.open = open;
    this.history = history;
  }

  @Override
  public int getSourceActions(JComponent source) {
    return tree.selection().outermost().isEmpty() ? NONE : COPY_OR_MOVE;
  }

  @Override
  protected Transferable createTransferable(JComponent source) {
    dragged = tree.selection().outermost();
    return new StringSelection(textOf(dragged));
  }

  @Override
  public void exportToClipboard(JComponent source, Clipboard clipboard, int action) {
    clipped = tree.selection().outermost();
    cut = action == MOVE;
    super.exportToClipboard(source, clipboard, action);
  }

  @Override
  protected void exportDone(JComponent source, @Nullable Transferable data, int action) {
    dragged = List.of();
  }

  @Override
  public boolean canImport(TransferSupport support) {
    // Another program's files cannot be read until they are dropped.
    return dragged.isEmpty()
        ? support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
            && targetOf(support).isPresent()
        : !dropsOf(support).isEmpty();
  }

  @Override
  public boolean importData(TransferSupport support) {
    List<Drops.Drop> drops = dropsOf(support);
    if (drops.isEmpty()) {
      return false;
    }
    if (support.isDrop() && dragged.isEmpty()) {
      // After a move, the other program would delete its files.
      support.setDropAction(COPY);
    }
    Consumer<Runnable> plainly =
        then ->
            history.edit(
                drops.get(0).title(),
                edits ->
                    Optional.of(
                        drops.stream().map(drop -> drop.edit().apply(edits)).toList().get(0)),
                done -> then.run());
    List<Drops.Move> moves = drops.stream().flatMap(drop -> drop.move().stream()).toList();
    // Later, since a dialog may not open in the middle of a drop.
    SwingUtilities.invokeLater(
        () -> {
          if (drops.size() == 1 && moves.size() == 1) {
            sources.move(moves.get(0).from(), moves.get(0).to(), plainly);
          } else {
            sources.moveTogether(moves, plainly);
          }
        });
    return true;
  }

  private List<Drops.Drop> dropsOf(TransferSupport support) {
    Row target = targetOf(support).orElse(null);
    Solution solution = open.solution().orElse(null);
    if (target == null) {
      return List.of();
    } else if (support.isDrop() && !dragged.isEmpty()) {
      return Drops.of(dragged, target, solution, support.getDropAction() == COPY);
    }
    try {
      Transferable data = support.getTransferable();
      if (support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
          && (!support.isDrop() || (support.getSourceDropActions() & COPY) != 0)) {
        return ((List<?>) data.getTransferData(DataFlavor.javaFileListFlavor))
            .stream()
                .flatMap(
                    file ->
                        Drops.ofFile(
                            ((File) file).toPath().toAbsolutePath(), target, solution, true)
                            .stream())
                .toList();
      }
      return !support.isDrop()
              && textOf(clipped).equals(data.getTransferData(DataFlavor.stringFlavor))
          ? Drops.of(clipped, target, solution, !cut)
          : List.of();
    } catch (UnsupportedFlavorException | IOException e) {
      return List.of();
    }
  }

  private Optional<Row> targetOf(TransferSupport support) {
    return support.isDrop()
        ? Optional.ofNullable(((JTree.DropLocation) support.getDropLocation()).getPath())
            .flatMap(path -> RowModel.rowOf(path.getLastPathComponent()))
        : tree.selected();
  }

  private static String textOf(List<Row> rows) {
    return rows.stream()
        .map(row -> Objects.toString(row.path(), row.label()))
        .collect(Collectors.joining("\n"));
  }
}
