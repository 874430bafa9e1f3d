package dev.graft.deploy.files;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Item;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One file of a deployment.
 *
 * @param path starts with {@link #APP} or {@link #USER}, and has forward slashes
 * @param origin the item or the archive that it comes from
 * @param item for an entry of the class path, the item that it is
 */
public record Planned(String path, Path source, Location origin, Optional<Item> item) {
  public static final String APP = "${AppDir}/";
  public static final String USER = "${UserDir}/";

  public boolean isInApp() {
    return path.startsWith(APP);
  }

  /** Its path below its root. */
  public String relative() {
    return path.substring(path.indexOf('/') + 1);
  }

  public Path target(Path appDir, Path userDir) {
    return (isInApp() ? appDir : userDir).resolve(relative());
  }
}
