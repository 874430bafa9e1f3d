package dev.graft.core.api;

import java.nio.file.Path;

/** A place in a file. Lines and columns count from 1; 0 means that they are not known. */
public record Location(Path file, int line, int column) {
  /** The file as a whole. */
  public static Location of(Path file) {
    return new Location(file, 0, 0);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line + ":" + Math.max(1, column) : "");
  }
}
