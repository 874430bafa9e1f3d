package dev.graft.workbench.output;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.util.Optional;
import javax.swing.BoundedRangeModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToolBar;

/** The Output pad: a channel's text, and an input line and Stop while a program runs behind it. */
final class OutputPad implements Part {
  private final OutputService output;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JComboBox<OutputChannel> chooser =
      Widgets.named(new JComboBox<>(), "Output channel");
  private final JLabel empty = Widgets.muted("Builds and programs print here.");
  private final JToolBar tools = Widgets.named(new JToolBar(), "Output tools");
  private final JTextField input = Widgets.named(new JTextField(), "Program input");
  private final OutputText text;
  private final JScrollPane scroller;
  private final JButton stop;
  private final Subscription subscription;
  private boolean updating;
  private boolean following = true;

  OutputPad(OutputService output, Workbench workbench, Icons icons, Menus menus) {
    this.output = output;
    text = Widgets.named(new OutputText(workbench::open), "Output text");
    text.setLayout(new GridBagLayout());
    text.add(empty);
    menus.attachContextMenu(text, "/Graft/Workbench/OutputMenu");
    scroller = Widgets.scrolling(text);
    followEnd(scroller.getVerticalScrollBar().getModel());

    stop =
        Widgets.iconButton(
            icons.named("stop"), "Stop Program", () -> program().ifPresent(Output.Program::stop));
    chooser.addActionListener(
        event -> {
          if (!updating && chooser.getSelectedItem() instanceof OutputChannel channel) {
            output.select(channel);
          }
        });
    chooser.putClientProperty("JComponent.minimumWidth", 160);
    JPanel holder = new JPanel(new FlowLayout(FlowLayout.LEADING, UIScale.scale(4), 0));
    holder.add(chooser);
    tools.add(holder);
    tools.add(stop);
    tools.add(Widgets.iconButton(icons.named("clear"), "Clear Output", new Clear(output)));

    input.putClientProperty(
        "JTextField.placeholderText",
        "Input for the program: Enter sends the line, Ctrl+D ends the input");
    input.putClientProperty("FlatLaf.style", "font: $Graft.codeFont");
    input.addActionListener(event -> send());
    Widgets.onKey(input, "control D", () -> program().ifPresent(Output.Program::endInput));

    panel.add(tools, BorderLayout.NORTH);
    panel.add(scroller);
    panel.add(input, BorderLayout.SOUTH);
    subscription = output.onChange(this::update);
    update();
  }

  /** The command that empties the channel on show. */
  record Clear(OutputService output) implements Runnable {
    @Override
    public void run() {
      output.selected().ifPresent(OutputChannel::clear);
    }
  }

  /** Keeps the end in view as the text grows, until the user scrolls away from it. */
  private void followEnd(BoundedRangeModel range) {
    int[] room = {0};
    range.addChangeListener(
        event -> {
          int end = range.getMaximum() - range.getExtent();
          if (end == room[0]) {
            following = range.getValue() >= end;
          } else {
            room[0] = end;
            if (following) {
              range.setValue(end);
            }
          }
        });
  }

  private Optional<Output.Program> program() {
    return output.selected().flatMap(OutputChannel::program);
  }

  private void send() {
    String line = input.getText();
    input.setText("");
    output.selected().ifPresent(channel -> channel.print(line + "\n", Output.Style.SUCCESS));
    program().ifPresent(program -> program.input(line));
  }

  private void update() {
    Optional<OutputChannel> selected = output.selected();
    updating = true;
    chooser.setModel(new DefaultComboBoxModel<>(output.channels().toArray(new OutputChannel[0])));
    chooser.setSelectedItem(selected.orElse(null));
    updating = false;
    selected
        .filter(channel -> !channel.document().equals(text.getDocument()))
        .ifPresent(
            channel -> {
              following = true;
              text.setChannel(channel);
            });
    tools.setVisible(selected.isPresent());
    empty.setVisible(selected.isEmpty());
    stop.setEnabled(program().isPresent());
    if (program().isEmpty() && input.isFocusOwner()) {
      text.requestFocusInWindow();
    }
    input.setVisible(program().isPresent());
    panel.revalidate();
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return input.isVisible() ? input : text;
  }

  @Override
  public void dispose() {
    subscription.close();
  }
}
