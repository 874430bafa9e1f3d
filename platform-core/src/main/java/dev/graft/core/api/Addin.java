package dev.graft.core.api;

import java.nio.file.Path;

/** One addin, as its manifest describes it. */
public interface Addin {
  /** Its identity, such as {@code graft.workbench}. */
  String id();

  /** The name that people see. */
  String name();

  String version();

  /** The folder that holds its manifest, jars and other files. */
  Path folder();
}
