package dev.graft.workbench.dialogs;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.util.Prose;
import dev.graft.workbench.window.MainWindow;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;

/** Modal questions, over the active window. */
public record SwingDialogs(MainWindow window) implements Dialogs {
  @Override
  public int ask(String title, String message, String... choices) {
    JTextArea text = Widgets.named(Prose.of(message, 420), title);
    Object[] buttons = Stream.of(choices).map(Widgets::plain).toArray();
    return JOptionPane.showOptionDialog(
        window.active(),
        text,
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.PLAIN_MESSAGE,
        null,
        buttons,
        buttons[0]);
  }

  @Override
  public Optional<String> prompt(
      String title, String label, String initial, Function<String, Optional<String>> problem) {
    JTextField field = Widgets.named(new JTextField(initial, 32), label);
    JLabel complaint = new JLabel(" ");
    complaint.setForeground(UIManager.getColor("Graft.error"));
    JPanel body = new JPanel(new BorderLayout(0, UIScale.scale(6)));
    body.add(new JLabel(Widgets.plain(label)), BorderLayout.NORTH);
    body.add(field);
    body.add(complaint, BorderLayout.SOUTH);
    ModalDialog dialog = new ModalDialog(window.active(), title, body);
    Runnable check =
        () -> {
          Optional<String> wrong = problem.apply(field.getText());
          // An empty field is not yet a mistake.
          complaint.setText(Widgets.plain(field.getText().isEmpty() ? " " : wrong.orElse(" ")));
          dialog.setAcceptable(wrong.isEmpty());
        };
    Widgets.onText(field, check);
    check.run();
    field.selectAll();
    return dialog.show() ? Optional.of(field.getText()) : Optional.empty();
  }

  @Override
  public boolean form(
      String title, String verb, JComponent fields, Supplier<Optional<String>> problem) {
    JLabel complaint = new JLabel(" ");
    complaint.setForeground(UIManager.getColor("Graft.error"));
    JPanel body = new JPanel(new BorderLayout());
    body.add(fields);
    body.add(complaint, BorderLayout.SOUTH);
    ModalDialog dialog = new ModalDialog(window.active(), title, body);
    dialog.setVerb(verb);
    dialog.setCheck(
        () -> {
          Optional<String> wrong = problem.get();
          complaint.setText(Widgets.plain(wrong.orElse(" ")));
          return wrong.isEmpty();
        });
    return dialog.show();
  }

  @Override
  public Optional<Path> chooseFile(String title, Path start) {
    return choose(title, start, SystemFileChooser.FILES_ONLY);
  }

  @Override
  public Optional<Path> chooseFolder(String title, Path start) {
    return choose(title, start, SystemFileChooser.DIRECTORIES_ONLY);
  }

  /** Asks for the name of a file to make, beginning in the folder {@code start}. */
  public Optional<Path> chooseNewFile(String title, Path start) {
    SystemFileChooser chooser = chooser(title, start);
    chooser.setApproveButtonText("Create");
    return chosen(chooser, chooser.showSaveDialog(window.active()));
  }

  /** Asks where to save a file, beginning with the name that it has. */
  public Optional<Path> chooseOtherName(String title, Path file) {
    SystemFileChooser chooser = chooser(title, file.resolveSibling(""));
    chooser.setSelectedFile(file.toFile());
    return chosen(chooser, chooser.showSaveDialog(window.active()));
  }

  private Optional<Path> choose(String title, Path start, int mode) {
    SystemFileChooser chooser = chooser(title, start);
    chooser.setFileSelectionMode(mode);
    return chosen(chooser, chooser.showOpenDialog(window.active()));
  }

  private static SystemFileChooser chooser(String title, Path start) {
    SystemFileChooser chooser = new SystemFileChooser(start.toFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private static Optional<Path> chosen(SystemFileChooser chooser, int answer) {
    return answer == SystemFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath().toAbsolutePath().normalize())
        : Optional.empty();
  }

  @Override
  public <T> Optional<T> pick(String title, List<T> items, Function<T, String> label) {
    List<Candidate> candidates = new ArrayList<>();
    List<T> picked = new ArrayList<>();
    for (T item : items) {
      String text = label.apply(item);
      candidates.add(
          new Candidate(
              text, text, () -> new Widgets.Row(null, text, "", ""), () -> picked.add(item)));
    }
    FilterList list =
        new FilterList(title, "Type to filter", query -> Fuzzy.best(candidates, query));
    ModalDialog dialog = new ModalDialog(window.active(), title, list.component());
    dialog.setCheck(() -> list.selected().isPresent());
    dialog.setAcceptable(!items.isEmpty());
    list.onChosen(dialog::accept);
    if (dialog.show()) {
      list.selected().ifPresent(candidate -> candidate.action().run());
    }
    return picked.stream().findFirst();
  }
}
