package dev.graft.codeview;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JLayeredPane;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The edit mode: a field that lies on the code, with a list of choices and completions below it.
 */
final class Prompt {
  private static final int MAX_PROPOSALS = 50;
  private static final int VISIBLE_PROPOSALS = 9;

  /** A snippet's stop, with its sample text as the second group. */
  private static final Pattern STOP = Pattern.compile("(?<!\\\\)\\$(\\{\\d+:([^}]*)}|\\d+)");

  /** Something in the list. */
  record Choice(String label, String detail, Runnable action) {}

  /**
   * What is asked.
   *
   * @param where on the sheet the field goes
   * @param sketch the edit that a text would be, and where it would stand, if it can be completed
   * @param answer gets the text, and the edits that completions have asked for. It closes the
   *     prompt, asks the next question, or refuses.
   */
  record Question(
      String initial,
      String hint,
      Supplier<Optional<Rectangle>> where,
      List<Choice> choices,
      Function<String, Optional<Map.Entry<TextEdit, Span>>> sketch,
      BiConsumer<String, List<TextEdit>> answer) {}

  private final Services services;
  private final CodeView view;
  private final JTextField field = Widgets.named(new JTextField(), "Edit in place");
  private final JList<Choice> list =
      Widgets.list("Choices", choice -> new Widgets.Row(null, choice.label(), choice.detail(), ""));
  private final JScrollPane scroller = new JScrollPane(list);
  private final Lane completing;
  private final List<TextEdit> extra = new ArrayList<>();
  private @Nullable Question question;

  Prompt(Services services, CodeView view) {
    this.services = services;
    this.view = view;
    completing = services.lane();
    list.setFocusable(false);
    field.setFocusTraversalKeysEnabled(false);
    Widgets.onText(field, () -> propose(false));
    Widgets.onKey(field, "ENTER", () -> accept(list.getSelectedIndex()));
    Widgets.onKey(
        field,
        "TAB",
        () -> accept(list.getModel().getSize() == 0 ? -1 : Math.max(0, list.getSelectedIndex())));
    Widgets.onKey(field, "ESCAPE", this::close);
    Widgets.onKey(field, "DOWN", () -> step(1));
    Widgets.onKey(field, "UP", () -> step(-1));
    Widgets.onKey(field, "control SPACE", () -> propose(true));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            accept(list.locationToIndex(event.getPoint()));
          }
        });
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            // Keys may have opened the next question before the event from closing the last
            // arrives.
            if (!event.isTemporary() && !view.sheet().equals(event.getOppositeComponent())) {
              leave();
            }
          }
        });
  }

  void open(Question asked) {
    question = null;
    extra.clear();
    SwingUtilities.updateComponentTreeUI(scroller);
    field.updateUI();
    field.setFont(services.look().font());
    field.putClientProperty("JTextField.placeholderText", asked.hint());
    field.putClientProperty("JComponent.outline", null);
    field.setText(asked.initial());
    field.selectAll();
    question = asked;
    JLayeredPane layers = view.sheet().getRootPane().getLayeredPane();
    if (!layers.equals(field.getParent())) {
      layers.add(field, JLayeredPane.MODAL_LAYER);
      layers.add(scroller, JLayeredPane.POPUP_LAYER);
    }
    offer(asked.choices(), true);
    view.trail().setEditing(true);
    field.requestFocusInWindow();
  }

  /** What was typed over a text is kept, if it can be. */
  void leave() {
    Question asked = question;
    if (asked != null && !field.getText().isBlank() && !field.getText().equals(asked.initial())) {
      view.attempt(() -> asked.answer().accept(field.getText(), List.copyOf(extra)));
    }
    close();
  }

  void close() {
    Container layers = field.getParent();
    question = null;
    completing.cancel();
    if (layers != null) {
      Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
      if (field.equals(focused) || view.sheet().equals(focused)) {
        view.sheet().requestFocusInWindow();
      }
      layers.remove(field);
      layers.remove(scroller);
      layers.repaint();
      view.trail().setEditing(false);
    }
  }

  void place() {
    Container layers = field.getParent();
    if (question == null || layers == null) {
      return;
    }
    Sheet sheet = view.sheet();
    Rectangle target =
        question
            .where()
            .get()
            .orElse(new Rectangle(sheet.getWidth() / 4, sheet.getHeight() / 3, 0, 0));
    int em = field.getFont().getSize();
    Dimension size = field.getPreferredSize();
    int written = field.getFontMetrics(field.getFont()).stringWidth(field.getText());
    int width =
        Math.min(
            sheet.getWidth(),
            Math.max(
                Math.max(written, target.width) + field.getInsets().left * 2 + em / 3,
                question.hint().isEmpty() ? 0 : 30 * em));
    int x = Math.max(0, Math.min(target.x - field.getInsets().left, sheet.getWidth() - width));
    int y =
        Math.max(
            0,
            Math.min((int) target.getCenterY() - size.height / 2, sheet.getHeight() - size.height));
    Rectangle bounds =
        SwingUtilities.convertRectangle(sheet, new Rectangle(x, y, width, size.height), layers);
    field.setBounds(bounds);
    list.setVisibleRowCount(Math.min(VISIBLE_PROPOSALS, list.getModel().getSize()));
    int height = scroller.getPreferredSize().height;
    int below = bounds.y + bounds.height;
    scroller.setBounds(
        Math.min(bounds.x, layers.getWidth() - 30 * em),
        below + height > layers.getHeight() ? bounds.y - height : below,
        30 * em,
        height);
    scroller.setVisible(list.getModel().getSize() > 0);
    scroller.validate();
  }

  private void accept(int index) {
    Question asked = question;
    if (asked == null) {
      return;
    }
    try {
      if (index >= 0) {
        list.getModel().getElementAt(index).action().run();
      } else {
        asked.answer().accept(field.getText(), List.copyOf(extra));
      }
    } catch (DiagnosticException e) {
      field.putClientProperty("JComponent.outline", "error");
      view.trail().refuse(e.diagnostic().message());
    }
  }

  private void step(int by) {
    int index = Math.min(list.getSelectedIndex() + by, list.getModel().getSize() - 1);
    if (index < 0) {
      list.clearSelection();
    } else {
      list.setSelectedIndex(index);
      list.ensureIndexIsVisible(index);
    }
  }

  /** Completions come late, so Enter never takes one that the user has not gone to. */
  private void propose(boolean asked) {
    Question open = question;
    if (open == null) {
      return;
    }
    String typed = field.getText();
    List<Choice> choices =
        open.choices().stream().filter(choice -> choice.label().startsWith(typed)).toList();
    field.putClientProperty("JComponent.outline", null);
    offer(choices, true);
    completing.cancel();
    // The caret moves only after the document has told of the change.
    EventQueue.invokeLater(
        () -> {
          int caret = field.getCaretPosition();
          if (open.equals(question)
              && typed.equals(field.getText())
              && (asked
                  || (caret > 0
                      && (Character.isLetter(typed.charAt(caret - 1))
                          || typed.charAt(caret - 1) == '.')))) {
            open.sketch()
                .apply(typed)
                .ifPresent(
                    sketch -> complete(sketch.getKey(), sketch.getValue().start(), caret, choices));
          }
        });
  }

  private void complete(TextEdit edit, int start, int caret, List<Choice> choices) {
    Document document = new FileChange(view.node().tree().document(), List.of(edit)).after();
    Workspace workspace = services.workspace();
    completing.ask(
        progress ->
            services.ask(
                Completer.class,
                document.file(),
                it ->
                    Optional.of(
                        it.complete(new Request(document, workspace, progress), start + caret))),
        found ->
            found
                .filter(all -> all.start() >= start && all.start() <= start + caret)
                .ifPresent(
                    all -> {
                      Request request = new Request(document, workspace, Progress.NONE);
                      Stream<Choice> proposals =
                          all.ranked(document.text().substring(all.start(), start + caret)).stream()
                              .filter(item -> !item.snippet().contains("\n"))
                              .limit(MAX_PROPOSALS)
                              .map(
                                  item ->
                                      new Choice(
                                          item.name(),
                                          (item.detail() + "  " + item.type()).strip(),
                                          () ->
                                              insert(
                                                  item,
                                                  request,
                                                  new Span(all.start() - start, caret),
                                                  edit.span().start())));
                      int chosen = list.getSelectedIndex();
                      offer(Stream.concat(choices.stream(), proposals).toList(), false);
                      list.setSelectedIndex(chosen);
                    }));
  }

  private void insert(Completion item, Request request, Span word, int limit) {
    services
        .ask(
            Completer.class,
            request.document().file(),
            it -> Optional.of(it.extraEdits(request, item)))
        .orElse(List.of())
        .stream()
        .filter(edit -> edit.span().end() <= limit && !extra.contains(edit))
        .forEach(extra::add);
    String plain = STOP.matcher(item.snippet()).replaceAll("$2").replaceAll("\\\\(.)", "$1");
    Matcher stop = STOP.matcher(item.snippet());
    Question open = question;
    question = null; // so that this proposes nothing anew
    field.select(word.start(), word.end());
    field.replaceSelection(plain);
    if (stop.find()) {
      field.select(
          word.start() + stop.start(),
          word.start() + stop.start() + Objects.toString(stop.group(2), "").length());
    }
    question = open;
    offer(List.of(), false);
  }

  private void offer(List<Choice> choices, boolean selectFirst) {
    list.setListData(choices.toArray(new Choice[0]));
    if (selectFirst && !choices.isEmpty()) {
      list.setSelectedIndex(0);
    }
    place();
  }
}
