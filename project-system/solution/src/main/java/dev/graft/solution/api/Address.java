package dev.graft.solution.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Names a part of a solution, in edits and events. It stays valid from one snapshot to the next.
 *
 * @param names as the factory method of its kind takes them
 */
public record Address(Kind kind, List<String> names) {
  /** What is addressed. More kinds may come. */
  public enum Kind {
    SOLUTION,
    FOLDER,
    ASSEMBLY,
    REFERENCE,
    DIRECTORY,
    DEPLOYMENT,
    LOCATION,
    ITEM,
    FILE
  }

  /** The solution itself, which is also its outermost folder. */
  public static final Address SOLUTION = new Address(Kind.SOLUTION, List.of());

  public Address {
    names = List.copyOf(names);
  }

  /** A solution folder; with an empty path, the solution. */
  public static Address folder(List<String> path) {
    return path.isEmpty() ? SOLUTION : new Address(Kind.FOLDER, path);
  }

  public static Address assembly(String name) {
    return new Address(Kind.ASSEMBLY, List.of(name));
  }

  /** A reference that an assembly declares, by its {@link Reference#name}. */
  public static Address reference(String assembly, String name) {
    return new Address(Kind.REFERENCE, List.of(assembly, name));
  }

  /** An assembly's use of a folder: for sources, resources, or as a reference path. */
  public static Address directory(String assembly, Path folder) {
    return new Address(Kind.DIRECTORY, List.of(assembly, folder.toString()));
  }

  public static Address deployment(String name) {
    return new Address(Kind.DEPLOYMENT, List.of(name));
  }

  public static Address location(String deployment, String path) {
    return new Address(Kind.LOCATION, List.of(deployment, path));
  }

  public static Address item(String deployment, String location, String kind, String value) {
    return new Address(Kind.ITEM, List.of(deployment, location, kind, value));
  }

  /** A file or folder on disk. */
  public static Address file(Path path) {
    return new Address(Kind.FILE, List.of(path.toString()));
  }

  /** Its own name: the last of {@link #names}, or the empty string for the solution. */
  public String name() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  /** The name of the assembly or deployment that it is, or belongs to. */
  public String owner() {
    return names.isEmpty() ? "" : names.get(0);
  }
}
