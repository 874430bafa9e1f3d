package dev.graft.query.model;

import java.nio.file.Path;
import java.util.List;

/**
 * Where one of the application's assemblies comes from.
 *
 * @param classes a jar or a folder
 * @param classPath in which its references are looked for, in order, with {@code classes} itself
 * @param sources the folders of its sources, among them {@code generated}
 */
public record Origin(
    String name,
    Path classes,
    boolean test,
    List<Path> classPath,
    List<Path> sources,
    List<Path> generated) {
  /** A jar or a folder that belongs to no solution. */
  public static Origin of(Path classes, List<Path> classPath) {
    String name = nameOf(classes);
    boolean test = stem(classes).endsWith("-tests");
    return new Origin(
        test ? name.replaceFirst("-tests$", "") + " (tests)" : name,
        classes,
        test,
        classPath,
        List.of(),
        List.of());
  }

  /** Without the extension and the version, so that two releases have one name. */
  static String nameOf(Path classes) {
    return stem(classes).replaceFirst("(?<=.)-\\d+\\.\\d.*", "");
  }

  private static String stem(Path classes) {
    return String.valueOf(classes.getFileName()).replaceFirst("(?<=.)\\.(jar|jmod|war|zip)$", "");
  }
}
