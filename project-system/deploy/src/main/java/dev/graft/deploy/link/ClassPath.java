package dev.graft.deploy.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.deploy.files.Planned;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of a deployment's jars and of the JDK, each read when it is first asked for. */
final class ClassPath implements Closeable {
  private static final String CLASS = ".class";

  /** A class, read once, so two of these are equal only if they are the same. */
  static final class Found {
    private final ClassNode node;
    private final @Nullable Planned jar;
    private final Map<String, List<MethodNode>> methods = new HashMap<>();

    private Found(ClassNode node, @Nullable Planned jar) {
      this.node = node;
      this.jar = jar;
      node.methods.forEach(
          method -> methods.computeIfAbsent(method.name, name -> new ArrayList<>(1)).add(method));
    }

    ClassNode node() {
      return node;
    }

    /** The jar that has it first; null for a class of the JDK. */
    @Nullable Planned jar() {
      return jar;
    }

    List<MethodNode> methodsNamed(String name) {
      return methods.getOrDefault(name, List.of());
    }
  }

  private final IdentityHashMap<Planned, JarFile> jars = new IdentityHashMap<>();
  private final Map<String, Planned> homes = new HashMap<>();
  private final Map<String, Optional<Found>> read = new HashMap<>();
  private final Map<String, Module> jdk = new HashMap<>();
  private final Map<List<Planned>, List<String>> duplicates = new LinkedHashMap<>();
  private final Map<String, List<String>> providers = new TreeMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  ClassPath(List<Planned> entries) {
    for (Module module : ModuleLayer.boot().modules()) {
      module.getPackages().forEach(name -> jdk.put(name.replace('.', '/'), module));
    }
    for (Planned entry : entries) {
      try {
        JarFile jar =
            new JarFile(entry.source().toFile(), false, ZipFile.OPEN_READ, Runtime.version());
        jars.put(entry, jar);
        for (JarEntry file : jar.versionedStream().toList()) {
          index(entry, jar, file);
        }
      } catch (IOException e) {
        problems.add(
            Diagnostic.error(
                entry.origin(),
                entry.relative() + " is not a jar that can be read: " + e.getMessage()));
      }
    }
  }

  private void index(Planned entry, JarFile jar, JarEntry file) throws IOException {
    String name = file.getName();
    if (name.startsWith("META-INF/services/") && !file.isDirectory()) {
      try (InputStream in = jar.getInputStream(file)) {
        List<String> classes =
            new String(in.readNBytes(1 << 20), UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip().replace('.', '/'))
                .filter(line -> !line.isEmpty())
                .toList();
        providers
            .computeIfAbsent(
                name.substring(name.lastIndexOf('/') + 1).replace('.', '/'),
                service -> new ArrayList<>())
            .addAll(classes);
      }
    } else if (name.endsWith(CLASS)
        && !name.startsWith("META-INF/")
        && !name.endsWith("-info" + CLASS)) {
      String type = name.substring(0, name.length() - CLASS.length());
      Planned first = homes.putIfAbsent(type, entry);
      if (first != null && !first.equals(entry)) {
        duplicates.computeIfAbsent(List.of(first, entry), pair -> new ArrayList<>()).add(type);
      }
    }
  }

  /** Jars and classes that could not be read. */
  List<Diagnostic> problems() {
    return problems;
  }

  /** The classes that two jars both have, by the earlier jar and the later. */
  Map<List<Planned>, List<String>> duplicates() {
    return duplicates;
  }

  /** The classes that {@code META-INF/services} names, by service. */
  Map<String, List<String>> providers() {
    return providers;
  }

  List<String> classesIn(Predicate<Planned> jar) {
    return homes.entrySet().stream()
        .filter(home -> jar.test(home.getValue()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** Also for a class of a newer or an older JDK than the one that Graft runs on. */
  boolean belongsToJdk(String name) {
    return name.startsWith("java/")
        || jdk.containsKey(packageOf(name))
        || (!homes.containsKey(name) && (name.startsWith("jdk/") || name.startsWith("sun/")));
  }

  /** Whether it is there, even if it cannot be read. */
  boolean has(String name) {
    return homes.containsKey(name) || belongsToJdk(name);
  }

  Optional<Found> find(String name) {
    Optional<Found> known = read.get(name);
    if (known == null) {
      known = load(name);
      read.put(name, known);
    }
    return known;
  }

  private Optional<Found> load(String name) {
    Module module = jdk.get(packageOf(name));
    Planned home = module != null ? null : homes.get(name);
    JarFile jar = jars.get(home);
    try (InputStream in =
        module != null
            ? module.getResourceAsStream(name + CLASS)
            : jar == null ? null : jar.getInputStream(jar.getEntry(name + CLASS))) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              new Found(
                  parse(in, home == null ? ClassReader.SKIP_CODE : ClassReader.SKIP_FRAMES), home));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      if (home != null) {
        problems.add(
            Diagnostic.warning(
                home.origin(),
                "the check is incomplete, because "
                    + name.replace('/', '.')
                    + " in "
                    + home.relative()
                    + " cannot be read: "
                    + e.getMessage()));
      }
      return Optional.empty();
    }
  }

  static ClassNode parse(InputStream in, int flags) throws IOException {
    ClassNode node = new ClassNode();
    new ClassReader(in).accept(node, flags);
    return node;
  }

  static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  @Override
  public void close() throws IOException {
    for (JarFile jar : jars.values()) {
      jar.close();
    }
  }
}
