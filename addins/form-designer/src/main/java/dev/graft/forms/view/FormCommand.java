package dev.graft.forms.view;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Severity;
import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.design.Palette;
import dev.graft.forms.live.Look;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Node;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import java.util.List;
import java.util.Optional;

/** The designer's commands, by the ids of their codons. */
record FormCommand(
    Codon codon,
    DesignView view,
    Dialogs dialogs,
    Notifications notifications,
    AddinTree tree,
    Icons icons)
    implements Runnable {
  @Override
  public void run() {
    view.design().attempt(this::perform);
  }

  private void perform() {
    Design design = view.design();
    Actions actions = new Actions(design);
    Node selected = design.selected();
    switch (codon.id()) {
      case "AddComponent" ->
          dialogs
              .pick("Add Component", new Palette(tree, icons).entries(), Palette.Entry::label)
              .ifPresent(
                  entry ->
                      actions.add(
                          entry.type(),
                          design.announce(entry.type(), entry.base()),
                          Optional.empty()));
      case "EditComponentText" -> view.canvas().editText("");
      case "GoToHandler" -> actions.openUsualHandler(selected);
      case "DeleteComponent" -> {
        List<String> used = actions.delete();
        if (!used.isEmpty()) {
          notifications.show(
              Severity.WARNING,
              "Your code still uses " + String.join(", ", used),
              "It was left as it is. Undo brings the component back.");
        }
      }
      case "GroupButtons" -> actions.group(design.selection());
      case "EncloseInPanel" -> actions.enclose("JPanel");
      case "EncloseInScrollPane" -> actions.enclose("JScrollPane");
      case "MoveComponentLeft" -> actions.nudge(Axis.COLUMN, -1);
      case "MoveComponentRight" -> actions.nudge(Axis.COLUMN, 1);
      case "MoveComponentUp" -> actions.nudge(Axis.ROW, -1);
      case "MoveComponentDown" -> actions.nudge(Axis.ROW, 1);
      case "PreviewLight" -> view.preview(Look.LIGHT);
      case "PreviewDark" -> view.preview(Look.DARK);
      default ->
          throw new DiagnosticException(
              codon.location(), "the designer has no command '" + codon.id() + "'");
    }
  }
}
