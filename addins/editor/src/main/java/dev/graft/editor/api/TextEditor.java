package dev.graft.editor.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Editor;
import java.awt.Color;
import java.awt.event.MouseEvent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * A text file in a tab. Commands get the active one by their constructor, and find the others among
 * the workbench's editors. Implemented by Graft alone.
 */
public interface TextEditor extends Editor {
  /** False while the file loads, and if it is not text. */
  boolean hasText();

  /** The same string until the next edit. */
  String text();

  Charset charset();

  /** For the caret, the selection, keys and the mouse. Change the text through {@link #edit}. */
  JTextComponent textComponent();

  int lineOf(int offset);

  /** The offset at which a line starts; for a line past the end, that of the last. */
  int startOf(int line);

  /** One level of indentation, as this text has it. */
  String indentUnit();

  /** Whether the text is so large that costly features should run only when asked for. */
  boolean isLarge();

  /** Selects a range and brings it into sight. */
  void select(int start, int end);

  /** Files below {@code Directories.cache()}, such as libraries' sources, always are. */
  boolean isReadOnly();

  /** Keeps the user from editing. */
  void setReadOnly(boolean readOnly);

  /**
   * Keeps the text as it is while other code rewrites or moves the file: until this is closed, the
   * user cannot edit it, and it does not follow the disk.
   */
  Subscription hold();

  /** Makes sorted edits that do not overlap, as one step of Undo. */
  void edit(List<Edit> edits);

  /** Makes the last step of Undo a part of a larger one. */
  void share(SharedStep step);

  /** Drops unsaved text and shows what a file holds now. It is {@link #file} from then on. */
  void reload(Path file);

  /** Tells of each change of the text, once it is made. The listener must not edit. */
  Subscription onEdit(Consumer<Edit> listener);

  /** Calls {@code listener} after the text was saved to the file, or read from it again. */
  Subscription onSave(Runnable listener);

  /** Puts an icon in the gutter. Without {@code click}, it is clicked as the bare gutter is. */
  LineMark addIcon(int line, Icon icon, String tooltip, @Nullable Consumer<MouseEvent> click);

  /** Tints a whole line. A translucent colour suits every theme. */
  LineMark addHighlight(int line, Color tint);

  /** Shows quiet text after a line's end. */
  LineMark addNote(int line, String text);

  /** Tells the line of each click in the gutter that no icon takes. */
  Subscription onGutterClick(IntConsumer listener);

  /** Shows decorations that do not overlap each other. They move with the text. */
  Subscription decorate(List<Decoration> decorations);

  /**
   * Tells how many characters these problems cover, once {@code Problems} lists them. Of any other,
   * the word at its column is marked.
   */
  void setProblemLengths(Map<Diagnostic, Integer> lengths);

  Subscription addHover(HoverProvider provider);

  /** Shows what resting the mouse on an offset would. */
  void showHover(int offset);

  Overlay overlay(JComponent content);

  /**
   * Adds a column to the gutter. It is as high as the {@link #textComponent}, and scrolls with it.
   */
  Subscription addGutter(JComponent column);

  /** Switches to a view by its id, or to {@code Text}. False if this file has no such view. */
  boolean showView(String id);
}
