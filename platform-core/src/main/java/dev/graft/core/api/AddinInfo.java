package dev.graft.core.api;

import dev.graft.core.manifest.Version;
import dev.graft.core.manifest.VersionRange;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * What is known of one addin, running or not.
 *
 * @param reason why it is not running, or the empty string
 * @param classPath its jars and class folders
 * @param cost the time that reading its manifest and running its code took while the program
 *     started
 * @param loaded whether any of its classes has been asked for
 */
public record AddinInfo(
    String id,
    String name,
    String version,
    String description,
    Path manifest,
    Origin origin,
    State state,
    String reason,
    List<Dependency> dependencies,
    List<String> exports,
    List<Path> classPath,
    Duration cost,
    boolean loaded) {

  /** Where an addin comes from. */
  public enum Origin {
    SHIPPED,
    /** Installed by the user, or put into the user directory by hand. */
    USER,
    /** Run from its build folder with {@code --dev}, or only looked at. */
    FOLDER
  }

  /** Whether it runs. */
  public enum State {
    RUNNING,
    /** By the user's choice. */
    DISABLED,
    /** Left out by safe mode, or not installed. */
    SUSPENDED,
    /** Left out because the last start did not get past it. */
    SUSPECTED,
    /** Its manifest is unreadable, or what it needs is not there. */
    BROKEN
  }

  /** An addin that it needs, or with {@code optional} can use. */
  public record Dependency(String addin, String range, boolean optional) {
    /** Throws {@link IllegalArgumentException} if the range or the version is malformed. */
    public boolean accepts(String version) {
      return VersionRange.parse(range).contains(Version.parse(version));
    }

    @Override
    public String toString() {
      return (addin + " " + range).strip();
    }
  }

  /** Orders versions, oldest first. Throws {@link IllegalArgumentException} for a malformed one. */
  public static int compareVersions(String first, String second) {
    return Version.parse(first).compareTo(Version.parse(second));
  }
}
