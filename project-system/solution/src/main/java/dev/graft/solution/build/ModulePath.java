package dev.graft.solution.build;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;

/** Picks the references that sources with a module descriptor need on the module path. */
final class ModulePath {
  static final String DESCRIPTOR = "module-info.java";

  private record Candidate(Path file, ModuleDescriptor descriptor) {}

  private ModulePath() {}

  /** The references that the descriptor requires, directly or not; none without a descriptor. */
  static List<Path> select(
      JavaCompiler compiler,
      StandardJavaFileManager files,
      List<Path> sources,
      List<Path> references)
      throws IOException {
    List<Path> descriptors =
        sources.stream().filter(source -> source.endsWith(DESCRIPTOR)).toList();
    if (descriptors.isEmpty()) {
      return List.of();
    }
    // Syntax errors are left for the real compilation to report.
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null,
                files,
                ignored -> {},
                List.of("-proc:none"),
                null,
                files.getJavaFileObjectsFromPaths(descriptors));
    Deque<String> required = new ArrayDeque<>();
    for (CompilationUnitTree unit : task.parse()) {
      if (unit.getModule() != null) {
        for (var directive : unit.getModule().getDirectives()) {
          if (directive instanceof RequiresTree requires) {
            required.add(requires.getModuleName().toString());
          }
        }
      }
    }
    Map<String, Candidate> candidates = candidates(references);
    List<Path> path = new ArrayList<>();
    while (!required.isEmpty()) {
      Candidate module = candidates.remove(required.remove());
      if (module != null) {
        path.add(module.file());
        module.descriptor().requires().stream()
            .map(ModuleDescriptor.Requires::name)
            .sorted()
            .forEach(required::add);
      }
    }
    return path;
  }

  private static Map<String, Candidate> candidates(List<Path> references) {
    Map<String, Candidate> candidates = new HashMap<>();
    for (Path file : references) {
      // A plain folder of classes would be taken for a folder of modules.
      if (!Files.isDirectory(file) || Files.exists(file.resolve("module-info.class"))) {
        try {
          for (ModuleReference module : ModuleFinder.of(file).findAll()) {
            candidates.putIfAbsent(
                module.descriptor().name(), new Candidate(file, module.descriptor()));
          }
        } catch (FindException e) {
          // It cannot be a module, and stays on the class path.
        }
      }
    }
    return candidates;
  }
}
