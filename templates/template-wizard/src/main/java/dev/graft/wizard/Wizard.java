package dev.graft.wizard;

import dev.graft.core.api.Diagnostic;
import dev.graft.solution.api.Solution;
import dev.graft.templates.api.Draft;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Templates;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.HierarchyEvent;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** One page: choose a template, name it, and see what it will make as you type. */
final class Wizard {
  /** A template with its values, ready to be drafted. */
  record Choice(Template template, Path folder, Map<String, String> values) {}

  private final Templates templates;
  private final Dialogs dialogs;
  private final Optional<Solution> into;
  private final boolean newFolder;
  private final ParameterFields fields = new ParameterFields(this::preview);
  private final JTextField location = Widgets.named(new JTextField(20), "Folder");
  private final JPanel form = new JPanel(new BorderLayout());
  private final JLabel heading = new JLabel(" ");
  private final JTextArea about = note("About the template");
  private final JTextArea problem = note("What to change");
  private final JList<Widgets.Row> made = Widgets.list("What it makes", row -> row);
  private final Icons icons;
  private final AtomicInteger newest = new AtomicInteger();
  private final ExecutorService drafting = Executors.newSingleThreadExecutor();
  private @Nullable Template template;
  private JComponent nameField = location;

  /** With {@code newFolder}, {@code start} is where the folder of a new solution is made. */
  Wizard(
      Templates templates,
      Dialogs dialogs,
      Icons icons,
      Optional<Solution> into,
      Path start,
      boolean newFolder) {
    this.templates = templates;
    this.dialogs = dialogs;
    this.icons = icons;
    this.into = into;
    this.newFolder = newFolder;
    location.setText(start.toString());
    Widgets.onText(location, this::preview);
    heading.putClientProperty("FlatLaf.style", "font: +2 bold");
    problem.putClientProperty("FlatLaf.style", "foreground: $Graft.error");
  }

  private static JTextArea note(String name) {
    JTextArea note = Widgets.named(Widgets.wrapped(""), name);
    note.setRows(2);
    note.setColumns(10);
    return note;
  }

  Optional<Choice> ask(String title, List<Template> offered) {
    TemplateList list = new TemplateList(offered, icons, this::turnTo);
    int em = heading.getFont().getSize();
    JPanel top = new JPanel(new BorderLayout(0, Widgets.scaled(6)));
    top.add(heading, BorderLayout.NORTH);
    top.add(about);
    top.add(form, BorderLayout.SOUTH);
    made.setFocusable(false);
    JPanel right = new JPanel(new BorderLayout(0, Widgets.scaled(6)));
    right.add(top, BorderLayout.NORTH);
    right.add(new JScrollPane(made));
    right.add(problem, BorderLayout.SOUTH);
    JPanel page = new JPanel(new BorderLayout(em, 0));
    list.component().setPreferredSize(new Dimension(21 * em, 1));
    page.add(list.component(), BorderLayout.WEST);
    page.add(right);
    page.setPreferredSize(new Dimension(55 * em, 31 * em));
    list.filter();
    // The name is all that most people need to give.
    page.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && page.isShowing()) {
            nameField.requestFocusInWindow();
          }
        });
    try {
      return dialogs.form(
              title,
              "Create",
              page,
              () ->
                  choice().isEmpty()
                      ? Optional.of("Choose a template and a folder.")
                      : choice().map(this::draft).flatMap(Draft::problem).map(Wizard::sentence))
          ? choice()
          : Optional.empty();
    } finally {
      drafting.shutdownNow();
    }
  }

  private void turnTo(Optional<Template> chosen) {
    template = chosen.orElse(null);
    heading.setText(Widgets.plain(chosen.map(Template::name).orElse("No template matches")));
    about.setText(chosen.map(Template::description).orElse(""));
    form.removeAll();
    chosen.ifPresent(
        shown -> {
          Form rows = new Form();
          nameField = fields.add(shown.parameters().get(0), rows);
          if (shown.kind() != Template.Kind.DEPLOYMENT
              && (newFolder || shown.kind() == Template.Kind.FILE)) {
            rows.add(newFolder ? "Create in" : "Folder", folderRow());
          }
          shown.parameters().stream().skip(1).forEach(parameter -> fields.add(parameter, rows));
          form.add(rows.component());
        });
    form.revalidate();
    form.repaint();
    preview();
  }

  private JComponent folderRow() {
    JButton browse = new JButton("Browse…");
    browse.addActionListener(
        event ->
            dialogs
                .chooseFolder("Choose a Folder", new File(location.getText()).toPath())
                .ifPresent(folder -> location.setText(folder.toString())));
    JPanel row = new JPanel(new BorderLayout(Widgets.scaled(8), 0));
    row.add(location);
    row.add(browse, BorderLayout.EAST);

    return row;
  }

  private Optional<Choice> choice() {
    if (template == null || location.getText().isBlank()) {
      return Optional.empty();
    }
    Map<String, String> values = fields.entered(template);
    try {
      Path folder = Path.of(location.getText().strip());
      if (newFolder) {
        folder =
            folder.resolve(
                values
                    .getOrDefault("name", "")
                    .strip()
                    .replaceAll("[/\\\\:*?\"<>|\\p{Cntrl}]", "_"));
      } else if (template.kind() == Template.Kind.SOLUTION
          || template.kind() == Template.Kind.ASSEMBLY) {
        folder = into.map(Solution::folder).orElse(folder);
      }
      return Optional.of(new Choice(template, folder, values));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Draft draft(Choice choice) {
    return templates.draft(choice.template(), choice.folder(), into, choice.values());
  }

  private void preview() {
    int mine = newest.incrementAndGet();
    Optional<Choice> choice = choice();
    if (choice.isEmpty() || drafting.isShutdown()) {
      made.setListData(new Widgets.Row[0]);
      problem.setText("");
      return;
    }
    drafting.execute(
        () -> {
          if (mine == newest.get()) {
            Draft draft = draft(choice.get());
            SwingUtilities.invokeLater(
                () -> {
                  if (mine == newest.get()) {
                    show(choice.get(), draft);
                  }
                });
          }
        });
  }

  private void show(Choice choice, Draft draft) {
    fields.showDefaults(choice.template(), draft.values());
    // A name that has not been typed yet is no mistake.
    boolean untouched =
        choice.values().isEmpty() && draft.values().getOrDefault("name", "").isEmpty();
    problem.setText(untouched ? "" : draft.problem().map(Wizard::sentence).orElse(""));
    Stream<Widgets.Row> parts =
        draft.parts().stream()
            .map(
                part ->
                    new Widgets.Row(
                        icons.named(part.startsWith("Assembly") ? "assembly" : "deployment"),
                        part,
                        "",
                        ""));
    Stream<Widgets.Row> files =
        draft.files().stream()
            .map(
                file ->
                    new Widgets.Row(
                        icons.forFile(file),
                        String.valueOf(file.getFileName()),
                        Objects.toString(draft.folder().relativize(file).getParent(), ""),
                        ""));
    made.setListData(
        untouched
            ? new Widgets.Row[] {
              new Widgets.Row(null, "", "Type a name to see what will be made.", "")
            }
            : Stream.concat(parts, files).toArray(Widgets.Row[]::new));
  }

  private static String sentence(Diagnostic problem) {
    String text =
        problem.location() == null
            ? problem.message()
            : problem.location().file().getFileName() + ": " + problem.message();
    return (problem.location() == null
            ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
            : text)
        + ".";
  }
}
