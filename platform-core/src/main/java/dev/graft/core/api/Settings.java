package dev.graft.core.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's settings. Keys start with the addin's short name: {@code editor.fontSize}. */
public interface Settings {
  Optional<String> get(String key);

  /** The setting as a number; {@code fallback} when it is absent or no number. */
  default int getInt(String key, int fallback) {
    try {
      return Integer.parseInt(get(key).orElse(String.valueOf(fallback)).strip());
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  default boolean getBoolean(String key, boolean fallback) {
    return Boolean.parseBoolean(get(key).orElse(String.valueOf(fallback)).strip());
  }

  /** Stores a value at once; null removes it. */
  void put(String key, @Nullable String value);

  /** Calls {@code listener} after a key with this prefix has changed, on the changing thread. */
  Subscription onChange(String keyPrefix, Runnable listener);
}
