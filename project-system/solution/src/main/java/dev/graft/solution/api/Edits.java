package dev.graft.solution.api;

import dev.graft.core.api.DiagnosticException;
import java.nio.file.Path;

/**
 * The edits of one {@link SolutionEditor#edit}. Each throws {@link DiagnosticException} when it
 * cannot be made. For a Maven module, references and the properties {@code jar} and {@code release}
 * are written to its POM, and the rest is refused. Implemented by Graft alone.
 */
public interface Edits {
  /** What an assembly uses a folder for. */
  enum Role {
    SOURCES,
    RESOURCES,
    TESTS,
    TEST_RESOURCES,
    /** Jars that are referenced are also looked for here. */
    REFERENCE_PATH
  }

  /** The solution with the edits so far. */
  Solution solution();

  /** Adds a solution folder to the solution or to another one. */
  Address addFolder(Address parent, String name);

  /** Adds a plain assembly, without sources, to the solution or a solution folder. */
  Address addAssembly(Address parent, String name);

  /**
   * Adds the project that a file such as a POM defines to the solution or a solution folder. A POM
   * below the solution's own becomes one of its modules, if that can have any.
   */
  void addProject(Address parent, Path definition);

  /**
   * Takes in a whole tree. The solution or a solution folder gets its projects, and an assembly for
   * each other place with Java sources. An assembly gets its source folders and jars.
   */
  void addExistingFolder(Address parent, Path tree);

  /** Gives an assembly a folder, which other assemblies may use too. */
  void addDirectory(String assembly, Role role, Path folder);

  /**
   * Adds a reference, and what it needs to the deployments that hold the assembly.
   *
   * @param kind {@link Item#ASSEMBLY}, {@link Item#MAVEN} or {@link Item#JAR}
   * @param scope {@code compile}, {@code runtime}, {@code provided}, {@code test} or {@code
   *     processor}
   */
  void addReference(String assembly, String kind, String value, String scope);

  /** Adds an empty deployment to the solution or a solution folder; {@code main} may be empty. */
  Address addDeployment(Address parent, String name, String main);

  /** Gives a deployment this location, unless it has it. */
  Address addLocation(String deployment, String path);

  /** Puts an item into a location, unless it is there. An assembly brings what it needs. */
  Address addItem(Address location, String kind, String value);

  /** Adds all that is {@link Deployment#lacking}, beside the assemblies that need it. */
  void complete(String deployment);

  /** Sets a property, such as an assembly's {@code jar}. The empty string removes it. */
  void set(Address part, String property, String value);

  void setRun(String deployment, RunSettings settings);

  /** Renames a part or a file, and what refers to it in the solution file. */
  void rename(Address part, String name);

  /**
   * Moves a solution folder, assembly or deployment into a solution folder, an item into a
   * location, or a file into a folder.
   */
  void move(Address part, Address parent);

  /**
   * Removes a part with what refers to it, and the deployed libraries that only it needed. Only a
   * {@link Address#file} is removed from disk: it goes to {@code state/trash} in the user
   * directory.
   */
  void remove(Address part);

  /** Makes a file, and the folders above it. It overwrites nothing. */
  void createFile(Path file, byte[] content);

  /** Makes a folder, unless it is there. */
  void createFolder(Path folder);

  /** Copies a file or a tree. It overwrites nothing. */
  void copy(Path from, Path to);
}
