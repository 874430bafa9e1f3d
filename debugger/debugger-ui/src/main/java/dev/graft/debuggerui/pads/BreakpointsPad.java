package dev.graft.debuggerui.pads;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.debuggerui.breakpoints.BreakpointForm;
import dev.graft.debuggerui.breakpoints.Mark;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;

/** All breakpoints, with how each stands. */
final class BreakpointsPad extends TreePad {
  private final Marks marks;
  private final Sessions sessions;
  private final List<Subscription> subscriptions;

  BreakpointsPad(
      Marks marks,
      Sessions sessions,
      Workbench workbench,
      Dialogs dialogs,
      Icons icons,
      Menus menus) {
    super("Breakpoints", icons);
    this.marks = marks;
    this.sessions = sessions;
    tree.component().setShowsRootHandles(false);
    tree.component().setBorder(Widgets.padding(0, 8, 0, 0));
    menus.attachContextMenu(tree.component(), "/Graft/Debugger/BreakpointMenu");
    Widgets.onOpen(
        tree.component(),
        () ->
            Optional.ofNullable(tree.selection().lookup(Mark.class))
                .ifPresent(
                    mark ->
                        mark.file()
                            .ifPresentOrElse(
                                file -> workbench.open(new Location(file, mark.line(), 1)),
                                () ->
                                    new BreakpointForm(mark.breakpoint(), "")
                                        .ask(dialogs, "Edit Breakpoint")
                                        .ifPresent(changed -> marks.change(mark, changed)))));
    panel.add(menus.toolbar("/Graft/Debugger/BreakpointToolbar"), BorderLayout.NORTH);
    panel.add(Widgets.scrolling(tree.component()));
    subscriptions = List.of(marks.onChange(this::show), sessions.onBindings(this::show));
    show();
  }

  private void show() {
    tree.show(
        marks.all().isEmpty()
            ? List.of(
                Node.message("", "Click beside a line of Java to stop there", Node.Tone.QUIET))
            : marks.all().stream()
                .map(
                    mark -> {
                      Mark.Look look = mark.look(sessions.binding(mark));
                      Node node = new Node("mark " + System.identityHashCode(mark), mark.title());
                      node.icon = look.icon();
                      node.value = mark.details();
                      node.detail = look.state();
                      node.subjects.add(mark);
                      return node;
                    })
                .toList());
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
