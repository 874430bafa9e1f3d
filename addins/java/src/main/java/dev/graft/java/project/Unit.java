package dev.graft.java.project;

import dev.graft.java.library.ClassFile;
import dev.graft.java.library.ClassRoot;
import dev.graft.java.library.Platform;
import dev.graft.java.library.TypeNames;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sources that are compiled together: an assembly's main sources or its tests, or loose files. */
public final class Unit {
  /** Where a unit's files come from. */
  public enum Origin {
    SOLUTION,
    /** No project describes them, so their libraries are unknown. */
    LOOSE,
    /** A library's source, which is only read. */
    LIBRARY
  }

  /**
   * All that a unit is, apart from its files. While it stays equal, so does what is derived from
   * it.
   */
  record Setup(
      String name,
      Origin origin,
      Path definition,
      List<Path> folders,
      Charset charset,
      Level level,
      List<String> upstream,
      Platform platform,
      List<ClassRoot> classPath,
      List<ClassRoot> processorPath) {}

  private final Setup setup;
  private final Processors processors;
  private @Nullable TypeNames typeNames;

  Unit(Setup setup, Processors processors) {
    this.setup = setup;
    this.processors = processors;
  }

  Setup setup() {
    return setup;
  }

  public String name() {
    return setup.name();
  }

  public Origin origin() {
    return setup.origin();
  }

  /** The file that declares it, or else its folder. */
  public Path definition() {
    return setup.definition();
  }

  /** Its source folders. */
  public List<Path> folders() {
    return setup.folders();
  }

  public Charset charset() {
    return setup.charset();
  }

  public Level level() {
    return setup.level();
  }

  public Platform platform() {
    return setup.platform();
  }

  public List<ClassRoot> classPath() {
    return setup.classPath();
  }

  public Processors processors() {
    return processors;
  }

  /** Whether its sources can use those of {@code other}. */
  public boolean sees(Unit other) {
    return name().equals(other.name()) || setup.upstream().contains(other.name());
  }

  /** The compiled class of this name, in the JDK or a library. */
  public Optional<ClassFile> findClass(String binaryName) {
    return platform()
        .find(binaryName)
        .or(() -> classPath().stream().flatMap(root -> root.find(binaryName).stream()).findFirst());
  }

  /** The types of its JDK and libraries. */
  public synchronized TypeNames libraryTypes() {
    if (typeNames == null) {
      typeNames = new TypeNames(platform(), classPath());
    }
    return typeNames;
  }
}
