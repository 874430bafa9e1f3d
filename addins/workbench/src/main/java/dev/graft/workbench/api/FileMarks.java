package dev.graft.workbench.api;

import dev.graft.core.api.Subscription;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.swing.UIManager;

/** What addins say of files, such as that they are modified, for trees and lists to show. */
public interface FileMarks {
  /** The colour of a marked name. */
  enum Tone {
    ADDED("Actions.Green", 0x2E8540),
    CHANGED("Graft.link", 0x1769C4),
    REMOVED("Actions.Red", 0xD13438);

    private final String key;
    private final int fallback;

    Tone(String key, int fallback) {
      this.key = key;
      this.fallback = fallback;
    }

    /** In the current theme. */
    public Color colour() {
      Color themed = UIManager.getColor(key);
      return new Color(themed == null ? fallback : themed.getRGB());
    }
  }

  /** {@code words} follow the name, and may be empty. */
  record Mark(Tone tone, String words) {}

  /** Replaces all that {@code source} has said. Paths are absolute. */
  void set(String source, Map<Path, Mark> marks);

  Optional<Mark> of(Path fileOrFolder);

  Subscription onChange(Runnable listener);
}
