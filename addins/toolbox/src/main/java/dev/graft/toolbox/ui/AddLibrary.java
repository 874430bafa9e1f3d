package dev.graft.toolbox.ui;

import dev.graft.core.api.Severity;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Solution;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.library.Discovery;
import dev.graft.toolbox.library.ToolLibrary;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** Asks for a jar or Maven coordinates, scans that, and adds the components that the user ticks. */
record AddLibrary(
    ToolLibrary library,
    Discovery discovery,
    Dialogs dialogs,
    Tasks tasks,
    Workbench workbench,
    Notifications notifications,
    Optional<ToolboxPad> pad)
    implements Runnable {
  private static final String TITLE = "Add from Library";

  @Override
  public void run() {
    JTextField field = Widgets.named(new JTextField(34), "Library");
    JButton browse = new JButton("Browse…");
    Path start =
        discovery
            .current()
            .solution()
            .map(Solution::folder)
            .orElse(Path.of(System.getProperty("user.home")));
    browse.addActionListener(
        event ->
            dialogs
                .chooseFile("Choose a Jar", start)
                .ifPresent(jar -> field.setText(jar.toString())));
    JPanel line = new JPanel(new BorderLayout(8, 0));
    line.add(field);
    line.add(browse, BorderLayout.EAST);
    Form form =
        new Form()
            .add(new JLabel("The path of a jar, or group:artifact:version"))
            .add(line)
            .add(Widgets.muted("Its classes are read, and none of its code runs."));
    if (dialogs.form(
        TITLE, "Scan", form.component(), () -> problem(field.getText().strip(), start))) {
      String text = field.getText().strip();
      String wanted = isCoordinates(text) ? text : start.resolve(text).toString();
      tasks.run(
          "Scanning " + text, progress -> discovery.inLibrary(wanted, progress), this::choose);
    }
  }

  private static boolean isCoordinates(String text) {
    return Coordinates.parse(text).filter(parsed -> !parsed.version().isEmpty()).isPresent();
  }

  private static Optional<String> problem(String text, Path start) {
    try {
      return isCoordinates(text) || Files.isRegularFile(start.resolve(text))
          ? Optional.empty()
          : Optional.of("That is neither a file nor group:artifact:version.");
    } catch (InvalidPathException e) {
      return Optional.of(e.getReason());
    }
  }

  private void choose(Discovery.Contents contents) {
    if (contents.tools().isEmpty()) {
      notifications.show(
          Severity.WARNING,
          contents.name() + " has no components",
          "A component is a public Swing component or JavaBean with a public constructor that takes nothing. "
              + String.join(" ", contents.notes().stream().limit(3).toList()));
      return;
    }
    JPanel boxes = new JPanel(new GridLayout(0, 1, 0, 2));
    Map<Tool, JCheckBox> ticks = new LinkedHashMap<>();
    for (Tool tool : contents.tools()) {
      boolean bean = contents.beans().contains(tool.id());
      JCheckBox box =
          new JCheckBox(
              tool.label() + (bean ? " (non-visual bean)" : ""),
              !bean || contents.beans().size() == contents.tools().size());
      box.setToolTipText(tool.value());
      ticks.put(tool, box);
      boxes.add(box);
    }
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    top.add(boxes, BorderLayout.NORTH);
    JScrollPane scrolling = new JScrollPane(top);
    scrolling.getVerticalScrollBar().setUnitIncrement(16);
    scrolling.setPreferredSize(
        new Dimension(
            Math.max(420, top.getPreferredSize().width + 30),
            Math.min(320, top.getPreferredSize().height + 8)));
    JTextField name = new JTextField(contents.name(), 24);
    Form form = new Form().add("Category", name).add(scrolling);
    contents.notes().stream().limit(3).forEach(note -> form.add(Widgets.muted(note)));
    Supplier<List<Tool>> chosen =
        () ->
            ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    if (dialogs.form(
        TITLE,
        "Add",
        form.component(),
        () ->
            name.getText().isBlank()
                ? Optional.of("Name the category.")
                : chosen.get().isEmpty()
                    ? Optional.of("Tick at least one component.")
                    : Optional.empty())) {
      String id = "library:" + name.getText().strip();
      library.add(new Category(id, name.getText().strip(), "form", chosen.get()));
      library.save();
      workbench.showPad("Toolbox", true);
      notifications.status("The toolbox now offers " + name.getText().strip() + " for forms.");
      pad.ifPresent(shown -> shown.reveal(id));
    }
  }
}
