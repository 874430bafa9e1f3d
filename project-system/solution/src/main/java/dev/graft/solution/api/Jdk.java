package dev.graft.solution.api;

import java.io.File;
import java.nio.file.Path;

/**
 * An installed JDK.
 *
 * @param version as in the property {@code java.version}, such as {@code 17.0.15} or {@code
 *     1.8.0_402}
 * @param feature the number that it goes by, such as 17 or 8
 * @param vendor may be empty
 */
public record Jdk(Path home, String version, int feature, String vendor) {
  /** One of its programs, such as {@code javac}. */
  public Path tool(String name) {
    return home.resolve("bin").resolve(File.separatorChar == '\\' ? name + ".exe" : name);
  }

  @Override
  public String toString() {
    return ("JDK " + version + " " + vendor).strip();
  }
}
