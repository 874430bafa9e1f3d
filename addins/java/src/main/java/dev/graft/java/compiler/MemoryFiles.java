package dev.graft.java.compiler;

import dev.graft.core.api.Progress;
import dev.graft.java.index.Summary;
import dev.graft.java.library.ClassFile;
import dev.graft.java.library.Platform;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** All that one run of the compiler sees: the JDK, a unit's libraries, and stubs of its sources. */
final class MemoryFiles implements JavaFileManager {
  private record InModule(String getName, boolean isPatch) implements JavaFileManager.Location {
    @Override
    public boolean isOutputLocation() {
      return false;
    }
  }

  private final Project project;
  private final Unit unit;
  private final Set<Path> roots;
  private final @Nullable String patched;
  private final Progress progress;

  /** Whether the stubs that are read from now on lack their fields and methods. */
  boolean typesAlone;

  /**
   * The {@code roots} are compiled, as a part of the JDK's module {@code patched} if there is one.
   */
  MemoryFiles(
      Project project, Unit unit, Set<Path> roots, @Nullable String patched, Progress progress) {
    this.project = project;
    this.unit = unit;
    this.roots = roots;
    this.patched = patched;
    this.progress = progress;
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location,
      String packageName,
      Set<JavaFileObject.Kind> kinds,
      boolean recurse) {
    progress.checkCancelled();
    List<JavaFileObject> files = new ArrayList<>();
    if (location == StandardLocation.SOURCE_PATH && kinds.contains(JavaFileObject.Kind.SOURCE)) {
      for (Summary summary : project.inPackage(unit, packageName)) {
        for (String type :
            roots.contains(summary.file()) ? List.<String>of() : summary.topLevelTypes()) {
          files.add(
              MemoryFile.stub(
                  summary.file(),
                  packageName.isEmpty() ? type : packageName + "." + type,
                  () -> typesAlone ? summary.typesAlone() : summary.stub()));
        }
      }
    } else if (!kinds.contains(JavaFileObject.Kind.CLASS)) {
      return files;
    } else if (location == StandardLocation.CLASS_PATH) {
      unit.classPath().forEach(root -> files.addAll(root.classesIn(packageName)));
    } else if (location == StandardLocation.PLATFORM_CLASS_PATH) {
      files.addAll(unit.platform().classesIn(packageName));
    } else {
      moduleAt(location)
          .filter(module -> module.packages().contains(packageName))
          .ifPresent(module -> files.addAll(module.root().classesIn(packageName)));
    }
    return files;
  }

  private Optional<Platform.Module> moduleAt(JavaFileManager.Location location) {
    return location instanceof InModule module && !module.isPatch()
        ? Optional.ofNullable(unit.platform().modules().get(module.getName()))
        : Optional.empty();
  }

  @Override
  public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
    return file instanceof ClassFile compiled
        ? compiled.binaryName()
        : ((MemoryFile) file).binaryName();
  }

  @Override
  public boolean hasLocation(JavaFileManager.Location location) {
    return location instanceof InModule
        || location == StandardLocation.CLASS_PATH
        || location == StandardLocation.PLATFORM_CLASS_PATH
        || location == StandardLocation.SYSTEM_MODULES
        || location
            == (patched == null
                ? StandardLocation.SOURCE_PATH
                : StandardLocation.PATCH_MODULE_PATH);
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      JavaFileManager.Location location, String className, JavaFileObject.Kind kind) {
    return className.equals("module-info") && kind == JavaFileObject.Kind.CLASS
        ? moduleAt(location).flatMap(module -> module.descriptor().get()).orElse(null)
        : null;
  }

  @Override
  public Iterable<Set<JavaFileManager.Location>> listLocationsForModules(
      JavaFileManager.Location location) {
    Set<JavaFileManager.Location> modules = new LinkedHashSet<>();
    if (location == StandardLocation.SYSTEM_MODULES) {
      unit.platform().modules().keySet().forEach(name -> modules.add(new InModule(name, false)));
    }
    return modules.isEmpty() ? List.of() : List.of(modules);
  }

  @Override
  public String inferModuleName(JavaFileManager.Location location) {
    return location.getName();
  }

  @Override
  public JavaFileManager.@Nullable Location getLocationForModule(
      JavaFileManager.Location location, String name) {
    return location == StandardLocation.PATCH_MODULE_PATH && name.equals(patched)
        ? new InModule(name, true)
        : null;
  }

  @Override
  public JavaFileManager.@Nullable Location getLocationForModule(
      JavaFileManager.Location location, JavaFileObject file) {
    return patched == null ? null : getLocationForModule(location, patched);
  }

  @Override
  public boolean contains(JavaFileManager.Location location, FileObject file) {
    return true;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      JavaFileManager.Location location,
      String className,
      JavaFileObject.Kind kind,
      @Nullable FileObject sibling) {
    return MemoryFile.output(className, kind);
  }

  @Override
  public FileObject getFileForOutput(
      JavaFileManager.Location location,
      String packageName,
      String relativeName,
      @Nullable FileObject sibling) {
    return MemoryFile.output(packageName + "/" + relativeName, JavaFileObject.Kind.OTHER);
  }

  @Override
  public @Nullable FileObject getFileForInput(
      JavaFileManager.Location location, String packageName, String relativeName) {
    return null;
  }

  /** Finds no plugin and no processor: javac runs only those that it is handed. */
  @Override
  public ClassLoader getClassLoader(JavaFileManager.Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.getName().equals(second.getName());
  }

  @Override
  public boolean handleOption(String current, Iterator<String> remaining) {
    return false;
  }

  @Override
  public int isSupportedOption(String option) {
    return -1;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
