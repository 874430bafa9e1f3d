package dev.graft.core.launch;

import dev.graft.core.runtime.OperatingSystem;
import java.nio.file.Path;
import java.util.Map;

/** Where the user's files go. The launch scripts follow the same rules for the class archive. */
final class UserDirectory {
  private UserDirectory() {}

  /** {@code name} is the launcher's, so that a product of another name has a folder of its own. */
  static Path find(
      String name, Map<String, String> environment, String home, OperatingSystem system) {
    String chosen = environment.getOrDefault("GRAFT_USER_DIR", "");
    if (!chosen.isBlank()) {
      return Path.of(chosen).toAbsolutePath().normalize();
    }
    return switch (system) {
      case WINDOWS ->
          folder(environment, "LOCALAPPDATA", Path.of(home, "AppData", "Local")).resolve(name);
      case MACOS ->
          folder(environment, "HOME", Path.of(home))
              .resolve("Library/Application Support")
              .resolve(name);
      case LINUX ->
          folder(
                  environment,
                  "XDG_DATA_HOME",
                  folder(environment, "HOME", Path.of(home)).resolve(".local/share"))
              .resolve(name);
    };
  }

  private static Path folder(Map<String, String> environment, String variable, Path fallback) {
    String value = environment.getOrDefault(variable, "");
    return (value.isBlank() ? fallback : Path.of(value)).toAbsolutePath();
  }
}
