package dev.graft.editor.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.XmlElement;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.text.BadLocationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** In the texts, a bar is the caret, and a caret sign the other end of the selection. */
@ExtendWith(OnEventThread.class)
class EditingTest {
  private static final Language JAVA =
      new Language("text/java", "//", "/*", "*/", true, false, null);
  private static final Language XML =
      new Language("text/xml", "", "<!--", "-->", true, false, null);
  private static final Preferences DEFAULTS =
      new Preferences("", 0, 0, 4, false, false, false, true, UTF_8);

  @Test
  void linesAreDuplicatedDeletedMovedAndJoined() {
    check("a|b\nc", LineEdits::duplicate, "ab\na|b\nc");
    check("^a\nb\n|c", LineEdits::duplicate, "a\nb\n^a\nb\n|c");
    check("a|b\ncd", LineEdits::delete, "c|d");
    check("ab\nc|d", LineEdits::delete, "a|b");
    check("a\nb|c", LineEdits::moveUp, "b|c\na");
    check("^a\nb|\nc", LineEdits::moveDown, "c\n^a\nb|");
    check("a|\n", LineEdits::moveDown, "a|\n");
    check("|a  \n   b\nc", LineEdits::join, "a| b\nc");
  }

  @Test
  void indentationFollowsTheFile() {
    check("a {\n  b|\n}", LineEdits::indent, "a {\n    b|\n}");
    check("^a\n\n\tb|", LineEdits::indent, "^\ta\n\n\t\tb|");
    check("^a\n  b\n    c|", LineEdits::outdent, "^a\nb\n  c|");
    assertThat(
            Indentation.of("/**\n * a\n */\nclass A {\n    /*\n     * b\n     */\n    int c;\n}"))
        .contains("    ");
    assertThat(Indentation.of("a\n  b =\n      c\n  d =\n      e\n")).contains("  ");
    assertThat(Indentation.of("a\nb")).isEmpty();
  }

  @Test
  void commentsToggleBothWays() {
    check("^  a\n\n    b|", LineEdits::toggleLineComment, "^  // a\n\n  //   b|");
    check("^  // a\n\n  //b|", LineEdits::toggleLineComment, "^  a\n\n  b|");
    check("a ^b| c", LineEdits::toggleBlockComment, "a ^/* b */| c");
    check("a ^/* b */| c", LineEdits::toggleBlockComment, "a ^b| c");
    CodeArea xml = area("  <a/>|", XML);
    new LineEdits(xml).toggleLineComment();
    assertThat(xml.getText()).isEqualTo("  <!-- <a/> -->");
    new LineEdits(xml).toggleLineComment();
    assertThat(xml.getText()).isEqualTo("  <a/>");
    assertThat(new LineEdits(area("|a", Language.PLAIN)).toggleLineComment()).isFalse();
  }

  @Test
  void everyEditAtEverySelectionIsOneUndo() {
    List<Consumer<LineEdits>> edits =
        List.of(
            LineEdits::duplicate,
            LineEdits::delete,
            LineEdits::moveUp,
            LineEdits::moveDown,
            LineEdits::join,
            LineEdits::indent,
            LineEdits::outdent,
            LineEdits::toggleLineComment,
            LineEdits::toggleBlockComment);
    for (String text : List.of("", "\n", "\n a\n\n\t//\n", "/**/\n  b")) {
      CodeArea area = area("|" + text, JAVA);
      for (int anchor = 0; anchor <= text.length(); anchor++) {
        for (int caret = 0; caret <= text.length(); caret++) {
          for (Consumer<LineEdits> edit : edits) {
            area.setCaretPosition(anchor);
            area.moveCaretPosition(caret);
            edit.accept(new LineEdits(area));
            area.undoLastAction();
            assertThat(area.getText()).isEqualTo(text);
          }
        }
      }
    }
  }

  @Test
  void enterAndTabIndentLikeTheFile() {
    assertThat(afterKey("a {\n  b {|\n  }\n}", KeyEvent.VK_ENTER))
        .isEqualTo("a {\n  b {\n    |\n  }\n}");
    assertThat(afterKey("a {\n\tb {|}\n}", KeyEvent.VK_ENTER))
        .isEqualTo("a {\n\tb {\n\t\t|\n\t}\n}");
    assertThat(afterKey("a\n   b|", KeyEvent.VK_TAB)).isEqualTo("a\n   b  |");
  }

  @Test
  void pastedTabsStayTabs() {
    CodeArea area = area("a\n  b|", JAVA);
    area.replaceSelection("\tc\r\n\td");
    assertThat(area.getText()).isEqualTo("a\n  b\tc\n\td");
  }

  @Test
  void altGrTypesAndControlDoesNot() {
    int windowsAltGr = InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK;
    CodeArea area = area("|", JAVA);
    for (int modifiers :
        List.of(
            InputEvent.ALT_GRAPH_DOWN_MASK,
            windowsAltGr,
            InputEvent.CTRL_DOWN_MASK,
            InputEvent.META_DOWN_MASK)) {
      for (char c : "{[/@}".toCharArray()) {
        KeyEvent typed =
            new KeyEvent(area, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, c);
        area.processKeyBinding(KeyStroke.getKeyStroke(c), typed, JComponent.WHEN_FOCUSED, false);
      }
    }
    assertThat(area.getText()).isEqualTo("{[/@}{[/@}");
  }

  @Test
  void theLibraryBindsNoKeyOfACommand() {
    List<String> keys = new ArrayList<>(List.of("ctrl X", "ctrl C", "ctrl V", "ctrl A"));
    collectShortcuts(XmlElement.read(Path.of("src/main/addin/editor.addin")), keys);
    InputMap own = new CodeArea().getInputMap();
    assertThat(keys)
        .contains("ctrl Z")
        .allSatisfy(key -> assertThat(KeyStroke.getKeyStroke(key)).as(key).isNotNull())
        .allSatisfy(key -> assertThat(own.get(KeyStroke.getKeyStroke(key))).as(key).isNull());
  }

  @Test
  void theCaretStepsOverASurrogatePair() {
    CodeArea area = area("|😀", JAVA);
    area.setCaretPosition(1);
    assertThat(area.getCaretPosition()).isEqualTo(2);
    area.setCaretPosition(1);
    assertThat(area.getCaretPosition()).isZero();
  }

  @Test
  void aPastedLongLineSwitchesToPlainText() throws BadLocationException {
    CodeArea area = area("a|\nb", JAVA);
    area.setSize(100_000_000, 100);
    area.replaceSelection("x ".repeat(1_000_000));

    assertThat(area.mode()).isEqualTo(Mode.PLAIN);
    assertThat(area.isCodeFoldingEnabled()).isFalse();
    for (int offset : List.of(0, 1_500_000, area.length())) {
      assertThat(area.viewToModel2D(area.modelToView2D(offset).getBounds().getLocation()))
          .isEqualTo(offset);
    }
    area.undoLastAction();
    assertThat(area.getText()).isEqualTo("a\nb");
  }

  @Test
  void aChangeElsewhereLeavesTheCaretWithItsText() {
    CodeArea area = area("a\nb|c\nd", JAVA);
    area.change(0, area.length(), "new\na\nbc\nd");
    assertThat(shown(area)).isEqualTo("new\na\nb|c\nd");
    area.change(0, area.length(), "1\n2\n34\n5");
    assertThat(shown(area)).isEqualTo("1\n2\n3|4\n5");
  }

  private static void collectShortcuts(XmlElement element, List<String> keys) {
    element.attribute("shortcut").ifPresent(all -> keys.addAll(List.of(all.split(" \\| "))));
    element.children().forEach(child -> collectShortcuts(child, keys));
  }

  private static String afterKey(String text, int code) {
    CodeArea area = area(text, JAVA);
    KeyEvent event = new KeyEvent(area, KeyEvent.KEY_PRESSED, 0, 0, code, (char) code);
    area.processKeyBinding(
        KeyStroke.getKeyStrokeForEvent(event), event, JComponent.WHEN_FOCUSED, true);
    return shown(area);
  }

  private static void check(String before, Consumer<LineEdits> edit, String after) {
    CodeArea area = area(before, JAVA);
    edit.accept(new LineEdits(area));
    assertThat(shown(area)).isEqualTo(after);
  }

  private static CodeArea area(String marked, Language language) {
    CodeArea area = new CodeArea();
    area.onMode(() -> area.configure(language, DEFAULTS));
    area.show(new TextDocument(marked.replaceAll("[|^]", ""), language));
    int caret = marked.replace("^", "").indexOf('|');
    area.setCaretPosition(marked.contains("^") ? marked.indexOf('^') : caret);
    area.moveCaretPosition(caret);
    return area;
  }

  private static String shown(CodeArea area) {
    StringBuilder text = new StringBuilder(area.getText()).insert(area.getCaretPosition(), '|');
    int anchor = area.getCaret().getMark();
    return (anchor == area.getCaretPosition() ? text : text.insert(anchor, '^')).toString();
  }
}
