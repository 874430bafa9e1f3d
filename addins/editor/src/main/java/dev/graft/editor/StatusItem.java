package dev.graft.editor;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** The active text editor's caret, encoding and line ends, in the status bar. */
final class StatusItem implements Part {
  private final Workbench workbench;
  private final Dialogs dialogs;
  private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.TRAILING, 2, 0));
  private final JButton caret = button("Line and column", "Go to line");
  private final JButton encoding = button("Encoding", "Reopen in another encoding, or convert");
  private final JButton lineEnds = button("Line ends", "Convert line ends");
  private final Subscription activation;
  private Subscription status = () -> {};
  private @Nullable FileEditor editor;

  StatusItem(Workbench workbench, Dialogs dialogs) {
    this.workbench = workbench;
    this.dialogs = dialogs;
    panel.setOpaque(false);
    onClick(caret, active -> new GoToLine(active, dialogs).run());
    onClick(encoding, this::offerEncodings);
    onClick(lineEnds, active -> new Formats(dialogs, active.buffer()).convertLineEnds());
    activation = workbench.onChange(this::follow);
    follow();
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void dispose() {
    activation.close();
    status.close();
  }

  private void follow() {
    status.close();
    editor = workbench.activeEditor().orElse(null) instanceof FileEditor text ? text : null;
    status = editor == null ? () -> {} : editor.onStatus(this::update);
    update();
  }

  private void update() {
    panel.setVisible(editor != null && editor.buffer().hasText());
    if (editor != null) {
      Location place = editor.position();
      int selected =
          editor.textComponent().getSelectionEnd() - editor.textComponent().getSelectionStart();
      caret.setText(
          place.line()
              + ":"
              + place.column()
              + (selected == 0 ? "" : " (" + selected + " selected)"));
      encoding.setText(editor.buffer().encoding().label());
      lineEnds.setText(editor.buffer().lineEnds().label());
    }
  }

  private void offerEncodings(FileEditor active) {
    Formats formats = new Formats(dialogs, active.buffer());
    JPopupMenu menu = new JPopupMenu();
    menu.add("Reopen in Encoding…").addActionListener(event -> thenFocus(active, formats::reopen));
    menu.add("Convert to Encoding…")
        .addActionListener(event -> thenFocus(active, formats::convertEncoding));
    menu.show(encoding, 0, -menu.getPreferredSize().height);
  }

  private static void thenFocus(FileEditor active, Runnable question) {
    question.run();
    active.focusTarget().requestFocusInWindow();
  }

  private void onClick(JButton button, Consumer<FileEditor> action) {
    button.addActionListener(event -> Optional.ofNullable(editor).ifPresent(action));
  }

  private JButton button(String name, String tip) {
    JButton button = Widgets.named(new JButton(), name);
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setMargin(new Insets(1, 6, 1, 6));
    button.setRequestFocusEnabled(false);
    button.setToolTipText(tip);
    panel.add(button);
    return button;
  }
}
