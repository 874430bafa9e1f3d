package dev.graft.debuggerui.breakpoints;

import dev.graft.debugger.api.Breakpoint;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;

/** The dialog of one breakpoint. */
public final class BreakpointForm {
  private static final List<String> KINDS = List.of("Exception", "Method", "Field");

  private final Breakpoint old;
  private final Form form = new Form();
  private final JComboBox<String> kind = new JComboBox<>(KINDS.toArray(String[]::new));
  private final JComboBox<String> lambda =
      new JComboBox<>(new String[] {"The line and its lambdas", "The line, outside its lambdas"});
  private final JTextField type = field("Such as IllegalStateException or shop.Cart");
  private final JTextField member = field("");
  private final JCheckBox caught = new JCheckBox("When it will be caught", true);
  private final JCheckBox uncaught = new JCheckBox("When it will not be caught", true);
  private final JCheckBox skipLibraries =
      new JCheckBox("Skip those that libraries both throw and catch", true);
  private final JCheckBox reads = new JCheckBox("When the field is read, too");
  private final JTextField condition = field("A Java expression, such as total > 100");
  private final JSpinner hitCount;
  private final JTextField log = field("Such as: total is {total}");
  private final JCheckBox suspendAll;
  private final JCheckBox enabled;

  /** {@code lineText} is the source of a line breakpoint's line, if it is at hand. */
  public BreakpointForm(Breakpoint old, String lineText) {
    this.old = old;
    hitCount =
        new JSpinner(new SpinnerNumberModel(Math.max(1, old.hitCount()), 1, Integer.MAX_VALUE, 1));
    suspendAll = new JCheckBox("Suspend all threads", old.suspendAll());
    enabled = new JCheckBox("Enabled", old.enabled());
    condition.setText(old.condition());
    log.setText(old.log());
    if (old.trigger() instanceof Breakpoint.Line line) {
      Breakpoint.Line.lambdasIn(lineText).forEach(text -> lambda.addItem("λ " + text));
      while (lambda.getItemCount() < line.lambda() + 2) {
        lambda.addItem("Lambda " + (lambda.getItemCount() - 1));
      }
      lambda.setSelectedIndex(Math.max(0, line.lambda() + 1));
      if (lambda.getItemCount() > 2) {
        form.add("Stop in", lambda);
      }
    } else {
      addTypeFields(old.trigger());
    }
    form.add("Condition", condition)
        .add("From hit number", hitCount)
        .add("Log, and do not stop", log)
        .add(suspendAll)
        .add(enabled);
  }

  private static JTextField field(String hint) {
    JTextField field = new JTextField(34);
    field.putClientProperty("JTextField.placeholderText", hint);

    return field;
  }

  private void addTypeFields(Breakpoint.Trigger trigger) {
    if (trigger instanceof Breakpoint.Thrown thrown) {
      type.setText(thrown.type());
      caught.setSelected(thrown.caught());
      uncaught.setSelected(thrown.uncaught());
      skipLibraries.setSelected(thrown.skipLibraries());
    } else if (trigger instanceof Breakpoint.Entry entry) {
      kind.setSelectedItem("Method");
      type.setText(entry.type());
      member.setText(entry.method());
    } else if (trigger instanceof Breakpoint.Watch watch) {
      kind.setSelectedItem("Field");
      type.setText(watch.type());
      member.setText(watch.field());
      reads.setSelected(watch.reads());
    }
    Runnable follow =
        () -> {
          Stream.of(caught, uncaught, skipLibraries)
              .forEach(box -> box.setEnabled(is("Exception")));
          member.setEnabled(!is("Exception"));
          reads.setEnabled(is("Field"));
        };
    kind.addActionListener(event -> follow.run());
    follow.run();
    form.add("Kind", kind)
        .add("Class", type)
        .add("Method or field", member)
        .add(caught)
        .add(uncaught)
        .add(skipLibraries)
        .add(reads);
  }

  private boolean is(String name) {
    return name.equals(kind.getSelectedItem());
  }

  public Optional<Breakpoint> ask(Dialogs dialogs, String title) {
    return dialogs.form(title, form.component(), this::problem)
        ? Optional.of(
            new Breakpoint(
                trigger(),
                enabled.isSelected(),
                condition.getText().strip(),
                (Integer) hitCount.getValue(),
                log.getText().strip(),
                suspendAll.isSelected()))
        : Optional.empty();
  }

  private Optional<String> problem() {
    if (old.trigger() instanceof Breakpoint.Line) {
      return Optional.empty();
    } else if (!javax.lang.model.SourceVersion.isName(type.getText().strip())) {
      return Optional.of("Give the name of a class, with or without its package.");
    } else if (is("Exception")) {
      return caught.isSelected() || uncaught.isSelected()
          ? Optional.empty()
          : Optional.of("Choose caught, uncaught or both.");
    }
    return javax.lang.model.SourceVersion.isIdentifier(member.getText().strip())
        ? Optional.empty()
        : Optional.of("Give the name of the method or the field.");
  }

  private Breakpoint.Trigger trigger() {
    if (old.trigger() instanceof Breakpoint.Line line) {
      return new Breakpoint.Line(line.file(), line.line(), lambda.getSelectedIndex() - 1);
    }
    String name = type.getText().strip();
    return is("Method")
        ? new Breakpoint.Entry(name, member.getText().strip())
        : is("Field")
            ? new Breakpoint.Watch(name, member.getText().strip(), reads.isSelected())
            : new Breakpoint.Thrown(
                name, caught.isSelected(), uncaught.isSelected(), skipLibraries.isSelected());
  }
}
