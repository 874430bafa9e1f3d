package dev.graft.core.api;

import java.nio.file.Path;
import java.util.Map;

/** One addin, as its manifest describes it. */
public interface Addin {
  /** Its identity, such as {@code graft.workbench}. */
  String id();

  /** The name that people see. */
  String name();

  String version();

  /** The folder that holds its manifest, jars and other files. */
  Path folder();

  /**
   * The entries of a {@code .properties} file in its folder, in whatever encoding it was saved. A
   * file that cannot be read is reported, and has none.
   */
  Map<String, String> properties(String file);
}
