package dev.graft.assist.view;

import dev.graft.language.api.Documentation;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;

/** Shows a {@link Documentation}. */
public final class DocumentationView {
  private DocumentationView() {}

  /** At most {@code room} in size, and scrolling if it needs more. */
  public static JComponent of(Documentation documentation, Font codeFont, Dimension room) {
    Font font = UIManager.getFont("Label.font");
    String code =
        "font-family: '" + codeFont.getFamily() + "'; font-size: " + (font.getSize() - 1) + "pt";
    String body = Html.clean(documentation.html());
    JEditorPane text = new JEditorPane();
    text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    text.setContentType("text/html");
    Widgets.named(text, "Documentation");
    text.setText(
        "<html><head><style>code, tt, pre, .signature {"
            + code
            + "} p, h4, dl, pre {margin-top: 6px; margin-bottom: 0}"
            + " ul, ol, dd {margin-left: 16px; margin-top: 2px; margin-bottom: 2px}</style></head><body><div class=signature>"
            + Html.escape(documentation.signature()).replace("\n", "<br>")
            + "</div>"
            + (body.isBlank() ? "" : "<div style='margin-top: 8px'>" + body + "</div>"));
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
    text.setCaretPosition(0);
    int width = Math.min(room.width, text.getPreferredSize().width + 4);
    text.setSize(width, Short.MAX_VALUE);
    JScrollPane scroller = Widgets.scrolling(text);
    scroller.setOpaque(false);
    scroller.getViewport().setOpaque(false);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setPreferredSize(
        new Dimension(width, Math.min(room.height, text.getPreferredSize().height + 2)));
    return scroller;
  }
}
