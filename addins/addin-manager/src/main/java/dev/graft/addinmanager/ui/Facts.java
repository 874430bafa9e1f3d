package dev.graft.addinmanager.ui;

import dev.graft.workbench.api.Widgets;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.LabelView;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledEditorKit;
import javax.swing.text.ViewFactory;
import org.jspecify.annotations.Nullable;

/** Labelled texts that wrap to the width they are given, and can be selected and copied. */
final class Facts {
  private final JTextPane pane = new JTextPane();
  private final JScrollPane scroller = Widgets.scrolling(pane);

  Facts(String name) {
    pane.setEditorKit(new BreakingKit());
    Widgets.named(pane, name).setEditable(false);
    pane.putClientProperty(
        "FlatLaf.style", "margin: 10,12,10,12; inactiveBackground: $Graft.editorBackground");
    ((DefaultCaret) pane.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
  }

  JComponent component() {
    return scroller;
  }

  void show(String heading, Map<String, String> facts) {
    SimpleAttributeSet title = new SimpleAttributeSet();
    StyleConstants.setBold(title, true);
    StyleConstants.setFontSize(title, pane.getFont().getSize() + 2);
    SimpleAttributeSet label = new SimpleAttributeSet();
    StyleConstants.setBold(label, true);
    SimpleAttributeSet gap = new SimpleAttributeSet();
    StyleConstants.setFontSize(gap, pane.getFont().getSize() / 2);
    pane.setText("");
    append(heading, facts.isEmpty() ? null : title);
    facts.forEach(
        (name, text) -> {
          append("\n", null);
          append(" \n", gap);
          append(name + "\n", label);
          append(text, null);
        });
    pane.setCaretPosition(0);
  }

  /** Breaks a word that is wider than the view, as a path can be. */
  @SuppressWarnings("serial")
  private static final class BreakingKit extends StyledEditorKit {
    @Override
    public ViewFactory getViewFactory() {
      ViewFactory usual = super.getViewFactory();
      return element ->
          !element.isLeaf()
              ? usual.create(element)
              : new LabelView(element) {
                @Override
                public float getMinimumSpan(int axis) {
                  return axis == X_AXIS ? 0 : super.getMinimumSpan(axis);
                }
              };
    }
  }

  private void append(String text, @Nullable AttributeSet style) {
    try {
      pane.getDocument().insertString(pane.getDocument().getLength(), text, style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
