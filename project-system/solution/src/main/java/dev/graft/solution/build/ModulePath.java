package dev.graft.solution.build;

import dev.graft.solution.impact.ApiReader;
import java.io.IOException;
import java.lang.module.FindException;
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
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Picks the references that sources with a module descriptor need on the module path. */
final class ModulePath {
  static final String DESCRIPTOR = "module-info.java";
  static final String COMPILED_DESCRIPTOR = "module-info.class";

  private record Candidate(String name, Path file, List<String> requires) {}

  private ModulePath() {}

  /** The references that are these modules, or that those require, directly or not. */
  static List<Path> select(List<String> modules, List<Path> references) {
    Map<String, Candidate> candidates = new HashMap<>();
    for (Path file : references) {
      try {
        describe(file).ifPresent(module -> candidates.putIfAbsent(module.name(), module));
      } catch (IOException
          | FindException
          | IllegalArgumentException
          | IndexOutOfBoundsException e) {
        // It cannot be a module, and stays on the class path.
      }
    }
    Deque<String> required = new ArrayDeque<>(modules);
    List<Path> path = new ArrayList<>();
    while (!required.isEmpty()) {
      Candidate module = candidates.remove(required.remove());
      if (module != null) {
        path.add(module.file());
        required.addAll(module.requires());
      }
    }
    return path;
  }

  private static Optional<Candidate> describe(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      Path descriptor = file.resolve(COMPILED_DESCRIPTOR);
      return Files.exists(descriptor)
          ? read(file, Files.readAllBytes(descriptor))
          : Optional.empty();
    }
    try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      ZipEntry descriptor = jar.getEntry(COMPILED_DESCRIPTOR);
      if (descriptor != null) {
        return read(file, jar.getInputStream(descriptor).readAllBytes());
      }
    }
    return ModuleFinder.of(file).findAll().stream()
        .map(ModuleReference::descriptor)
        .map(automatic -> new Candidate(automatic.name(), file, List.of()))
        .findFirst();
  }

  /** With ASM, because the JDK refuses a descriptor that a newer JDK has written. */
  private static Optional<Candidate> read(Path file, byte[] descriptor) {
    List<Candidate> found = new ArrayList<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public ModuleVisitor visitModule(String name, int access, @Nullable String version) {
            List<String> requires = new ArrayList<>();
            found.add(new Candidate(name, file, requires));
            return new ModuleVisitor(api) {
              @Override
              public void visitRequire(String module, int flags, @Nullable String compiled) {
                requires.add(module);
              }
            };
          }
        };
    ApiReader.open(descriptor).accept(visitor, ClassReader.SKIP_CODE);
    return found.stream().findFirst();
  }
}
