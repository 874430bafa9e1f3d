package dev.graft.editor.text;

import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Font;
import java.beans.PropertyChangeListener;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;

/** Hands out the editor's own font and colours. */
record Look(Settings settings, Languages languages) implements CodeLook {
  @Override
  public Font font() {
    return Preferences.of(settings).codeFont();
  }

  @Override
  public int tabWidth() {
    return Preferences.of(settings).tabWidth();
  }

  @Override
  public Color colour(Ink ink) {
    return Palette.valueOf(ink.name()).color();
  }

  @Override
  public Color background() {
    return Palette.background();
  }

  @Override
  public JTextComponent viewer(Path file, String text) {
    Language language = languages.of(file);
    CodePane pane = new CodePane();
    CodeArea area = pane.area();
    area.show(new TextDocument(text, language));
    pane.configure(language, Preferences.of(settings));
    area.setLineWrap(false);
    area.setCodeFoldingEnabled(false);
    area.setHighlightCurrentLine(false);
    area.setEditable(false);
    return area;
  }

  @Override
  public Subscription onChange(Runnable listener) {
    // The form designer lends Swing another look for a moment, which is no change of theme.
    AtomicReference<LookAndFeel> applied = new AtomicReference<>(UIManager.getLookAndFeel());
    PropertyChangeListener theme =
        event ->
            EventQueue.invokeLater(
                () -> {
                  if (!UIManager.getLookAndFeel()
                      .equals(applied.getAndSet(UIManager.getLookAndFeel()))) {
                    listener.run();
                  }
                });
    UIManager.addPropertyChangeListener(theme);
    Subscription preferences =
        settings.onChange(Preferences.PREFIX, () -> EventQueue.invokeLater(listener));
    return () -> {
      UIManager.removePropertyChangeListener(theme);
      preferences.close();
    };
  }
}
