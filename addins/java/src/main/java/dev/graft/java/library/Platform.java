package dev.graft.java.library;

import dev.graft.java.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The classes of one release of Java, as Graft's own JDK knows them. */
public final class Platform {
  /**
   * One module.
   *
   * @param packages those that it may hold, known without listing it
   */
  public record Module(
      ClassRoot root, Set<String> packages, Supplier<Optional<ClassFile>> descriptor) {}

  private final Map<String, Module> modules = new TreeMap<>();
  private final Set<String> exported = new HashSet<>();

  private Platform() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
        if (!exports.isQualified()) {
          exported.add(exports.source());
        }
      }
    }
  }

  public static Path home() {
    return Path.of(System.getProperty("java.home"));
  }

  static Platform running() {
    Platform platform = new Platform();
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      String name = module.descriptor().name();
      ClassRoot root =
          new ClassRoot(home(), name, 0, () -> list(module), entry -> read(module, entry));
      Optional<ClassFile> descriptor =
          Optional.of(new ClassFile(root, "module-info", "module-info.class"));
      platform.modules.put(
          name, new Module(root, module.descriptor().packages(), () -> descriptor));
    }
    return platform;
  }

  /**
   * An older release, from the signatures that javac's {@code --release} reads. An entry there is
   * {@code RELEASES/MODULE/PATH}, with one digit in base 36 for each release that it holds for.
   */
  static Optional<Platform> older(int release, Archive signatures) throws IOException {
    char digit = Character.toUpperCase(Character.forDigit(release, Character.MAX_RADIX));
    Map<String, List<String>> entries = new HashMap<>();
    for (String entry : signatures.names()) {
      int first = entry.indexOf('/');
      int second = entry.indexOf('/', first + 1);
      if (second > 0 && entry.lastIndexOf(digit, first) >= 0 && entry.endsWith(".sig")) {
        entries
            .computeIfAbsent(entry.substring(first + 1, second), key -> new ArrayList<>())
            .add(entry);
      }
    }
    Platform platform = new Platform();
    entries.forEach(
        (name, files) -> {
          ClassRoot root = new ClassRoot(home(), name, 2, () -> files, signatures::read);
          platform.modules.put(
              name, new Module(root, root.packages().keySet(), () -> root.find("module-info")));
        });
    return entries.isEmpty() ? Optional.empty() : Optional.of(platform);
  }

  public Map<String, Module> modules() {
    return modules;
  }

  /** Whether a package is meant for programs to use. */
  public boolean isApi(String packageName) {
    return exported.contains(packageName) || packageName.startsWith("javax.");
  }

  public List<ClassFile> classesIn(String packageName) {
    List<ClassFile> classes = new ArrayList<>();
    for (Module module : modules.values()) {
      if (!packageName.isEmpty() && module.packages().contains(packageName)) {
        classes.addAll(module.root().classesIn(packageName));
      }
    }
    return classes;
  }

  public Optional<ClassFile> find(String binaryName) {
    return classesIn(Words.qualifier(binaryName)).stream()
        .filter(file -> file.binaryName().equals(binaryName))
        .findFirst();
  }

  private static List<String> list(ModuleReference module) throws IOException {
    try (ModuleReader reader = module.open();
        Stream<String> entries = reader.list()) {
      return entries.toList();
    }
  }

  static byte[] read(ModuleReference module, String entry) throws IOException {
    try (ModuleReader reader = module.open();
        InputStream in = reader.open(entry).orElseThrow(() -> new NoSuchFileException(entry))) {
      return in.readAllBytes();
    }
  }
}
