package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import java.nio.file.Path;

/** One entry of a class path. More kinds may come, so be ready for one that you do not know. */
public sealed interface Reference {
  /** What people call it, such as {@code com.google.code.gson:gson:2.11.0}. */
  String name();

  /** A jar, or a folder of classes, that the solution does not build. */
  record Library(String name, Path file) implements Reference {}

  /** The output of a target of the same solution. */
  record Built(Target target) implements Reference {
    @Override
    public String name() {
      return target.toString();
    }
  }

  /** Something that could not be found. Whatever needs it fails with {@code cause}. */
  record Missing(String name, Diagnostic cause) implements Reference {}
}
