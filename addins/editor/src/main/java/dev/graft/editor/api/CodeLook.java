package dev.graft.editor.api;

import dev.graft.core.api.Subscription;
import java.awt.Color;
import java.awt.Font;
import java.nio.file.Path;
import javax.swing.text.JTextComponent;

/** The service that tells how code looks, for showing it outside a text editor. */
public interface CodeLook {
  /** What a colour is for. */
  enum Ink {
    TEXT,
    COMMENT,
    DOCUMENTATION,
    KEYWORD,
    TYPE,
    STRING,
    NUMBER,
    ANNOTATION,
    TAG,
    PUNCTUATION,
    METHOD,
    FIELD,
    PARAMETER,
    /** Of line numbers. */
    NUMBERS
  }

  /** With the user's zoom. */
  Font font();

  int tabWidth();

  Color colour(Ink ink);

  Color background();

  /** A read-only text, highlighted as a file of this name would be. Its lines do not wrap. */
  JTextComponent viewer(Path file, String text);

  /** Calls {@code listener} on the event thread after the theme or the font has changed. */
  Subscription onChange(Runnable listener);
}
