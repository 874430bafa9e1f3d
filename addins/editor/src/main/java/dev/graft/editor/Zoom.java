package dev.graft.editor;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.editor.text.Preferences;

/** Changes the size of text in all editors by the codon's {@code points}; 0 resets it. */
record Zoom(Codon codon, Settings settings) implements Runnable {
  @Override
  public void run() {
    int points = Integer.parseInt(codon.required("data-points"));
    Preferences now = Preferences.of(settings);
    int zoom = points == 0 ? 0 : now.sizeAt(now.zoom() + points) - now.sizeAt(0);
    settings.put(Preferences.ZOOM, zoom == 0 ? null : String.valueOf(zoom));
  }
}
