package dev.graft.explorer.pad;

import dev.graft.core.api.Severity;
import dev.graft.explorer.History;
import dev.graft.explorer.run.Programs;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** Offers a deployment for each main class that has none. */
record Proposals(Programs programs, History history, Dialogs dialogs, Notifications notifications)
    implements Runnable {
  /** Where a new deployment keeps its jars. */
  static final String LIBRARIES = "${AppDir}/lib";

  @Override
  public void run() {
    programs.findMainClasses(this::offer);
  }

  private void offer(Solution solution, List<MainClass> mains) {
    Map<MainClass, JCheckBox> boxes = new LinkedHashMap<>();
    Form form = new Form().add(Widgets.muted("Each of these main classes gets a deployment."));
    for (MainClass main : mains) {
      if (solution.deployments().stream()
          .noneMatch(
              other ->
                  other.main().equals(main.name())
                      && other.assemblies().contains(main.target().assembly()))) {
        JCheckBox box = new JCheckBox(Widgets.plain(main.name() + " in " + main.target()), true);
        boxes.put(main, box);
        form.add(box);
      }
    }
    if (boxes.isEmpty()) {
      notifications.show(
          Severity.INFO,
          "No deployment to offer",
          mains.isEmpty()
              ? solution.name()
                  + " has no main class outside its tests. Add > New Deployment makes one without."
              : "Each main class has one.");
      return;
    }
    JComponent list = form.component();
    JScrollPane pane = Widgets.scrolling(list);
    Dimension size = list.getPreferredSize();
    pane.setPreferredSize(
        new Dimension(Math.max(size.width + 20, 360), Math.min(size.height + 4, 360)));
    if (dialogs.form(
        "Create Deployments",
        pane,
        () ->
            boxes.values().stream().anyMatch(JCheckBox::isSelected)
                ? Optional.empty()
                : Optional.of("Choose at least one."))) {
      List<MainClass> chosen =
          boxes.keySet().stream()
              .filter(main -> Objects.requireNonNull(boxes.get(main)).isSelected())
              .toList();
      history.add(
          "Create Deployments",
          edits -> chosen.stream().map(main -> create(edits, main)).toList().get(0));
    }
  }

  private static Address create(Edits edits, MainClass main) {
    String simple = main.name().replaceFirst(".*[.$](?=.)", "");
    String stem = simple.equals("Main") ? main.target().assembly() : simple;
    Set<String> taken =
        edits.solution().deployments().stream().map(Deployment::name).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + " " + number;
    }
    edits.addDeployment(Address.SOLUTION, name, main.name());
    Address location = edits.addLocation(name, LIBRARIES);
    edits.addItem(location, Item.ASSEMBLY, main.target().assembly());
    return location;
  }
}
