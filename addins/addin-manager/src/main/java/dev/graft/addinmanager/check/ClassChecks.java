package dev.graft.addinmanager.check;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Checks the classes that an addin's manifest names, and what its code uses of other addins. */
final class ClassChecks {
  private static final String CORE = "graft.core";
  private static final int JAVA_0_CLASS_VERSION = 44;

  private final AddinInfo addin;
  private final Map<AddinInfo, ClassFiles> all;
  private final ClassFiles own;
  private final Unbuilt unbuilt;
  private final Consumer<Diagnostic> problems;

  /** The jars that hold named classes, with a place that names one. The rest are libraries. */
  private final Map<Path, Location> ownCode = new LinkedHashMap<>();

  ClassChecks(
      AddinInfo addin,
      Map<AddinInfo, ClassFiles> all,
      Unbuilt unbuilt,
      Consumer<Diagnostic> problems) {
    this.unbuilt = unbuilt;
    this.addin = addin;
    this.all = all;
    this.problems = problems;
    own = Objects.requireNonNull(all.get(addin));
  }

  /** The class must exist, be concrete, and be one of {@code types} if any are given. */
  void checkNamed(XmlElement element, String className, List<String> types) {
    if (className.contains("${") || unbuilt.isOnlyInSource(className)) {
      return;
    }
    String name = className.replace('.', '/');
    Optional<ClassReader> found = visible(name) ? read(name) : Optional.empty();
    if (own.has(name)) {
      ownCode.putIfAbsent(Objects.requireNonNull(own.homes().get(name)), element.location());
    }
    if (found.isEmpty()) {
      error(
          element,
          whyHidden(name)
              .map(why -> "the class " + className + " cannot be used: " + why)
              .orElseGet(
                  () ->
                      "the class "
                          + className
                          + (unbuilt.sources().isEmpty()
                              ? " is not in the addin's jars"
                              : " is not in the addin's sources")
                          + Suggestions.didYouMean(
                              className,
                              own.homes().keySet().stream().map(ClassChecks::dotted).toList())));
    } else if (!name.contains("/")) {
      error(element, "the class " + className + " must be in a package");
    } else if ((found.get().getAccess() & Opcodes.ACC_ABSTRACT) != 0) {
      error(element, className + " is abstract, so it cannot be constructed");
    } else if (found.get().readUnsignedShort(6) - JAVA_0_CLASS_VERSION
        > Runtime.version().feature()) {
      error(
          element,
          className
              + " was compiled for a newer Java than this one, "
              + Runtime.version().feature());
    } else if (!types.isEmpty()
        && types.stream().noneMatch(type -> isA(name, type.replace('.', '/'), new HashSet<>()))) {
      error(element, className + " is not a " + String.join(" or a ", types));
    }
  }

  /**
   * The addin's own classes that can be constructed and are one of {@code types}, if any are given.
   */
  List<String> fitting(List<String> types) {
    return own.homes().keySet().stream()
        .filter(name -> !name.matches(".*(\\$\\d.*|-info)"))
        .filter(
            name ->
                read(name)
                    .filter(reader -> (reader.getAccess() & Opcodes.ACC_ABSTRACT) == 0)
                    .isPresent())
        .filter(
            name ->
                types.isEmpty()
                    || types.stream()
                        .anyMatch(type -> isA(name, type.replace('.', '/'), new HashSet<>())))
        .map(ClassChecks::dotted)
        .toList();
  }

  private boolean isA(String name, String type, Set<String> seen) {
    return name.equals(type)
        || (seen.add(name)
            && read(name).stream()
                .flatMap(
                    reader ->
                        Stream.concat(
                            Stream.ofNullable(reader.getSuperName()),
                            Stream.of(reader.getInterfaces())))
                .anyMatch(parent -> isA(parent, type, seen)));
  }

  /** Call after {@link #checkNamed}. A library may well name classes that it can do without. */
  void checkUses() {
    Set<String> toldPackages = new HashSet<>();
    own.homes()
        .forEach(
            (name, home) -> {
              Location place = ownCode.get(home);
              if (place != null) {
                read(name)
                    .map(References::new)
                    .ifPresent(
                        uses -> {
                          for (String used : uses.names()) {
                            if (!visible(used)) {
                              whyHidden(used)
                                  .filter(why -> toldPackages.add(packageOf(used)))
                                  .ifPresent(
                                      why ->
                                          problems.accept(
                                              Diagnostic.error(
                                                  place,
                                                  dotted(name)
                                                      + uses.placeOf(used)
                                                      + " uses "
                                                      + dotted(used)
                                                      + ", but "
                                                      + why)));
                            }
                          }
                        });
              }
            });
    for (String export : addin.exports()) {
      if (!addin.id().equals(CORE)
          && !unbuilt.hasPackage(export)
          && own.homes().keySet().stream().noneMatch(name -> packageOf(name).equals(export))) {
        problems.accept(
            Diagnostic.warning(
                new Location(addin.manifest(), 1, 1),
                "the exported package " + export + " has no class in the addin's jars"));
      }
    }
  }

  private boolean visible(String name) {
    return own.has(name)
        || jdkModuleOf(name).isPresent()
        || all.entrySet().stream()
            .anyMatch(
                other ->
                    other.getValue().has(name)
                        && dependsOn(other.getKey())
                        && other.getKey().exports().contains(packageOf(name)));
  }

  private boolean dependsOn(AddinInfo other) {
    return other.id().equals(CORE)
        || addin.dependencies().stream()
            .anyMatch(dependency -> dependency.addin().equals(other.id()));
  }

  private Optional<String> whyHidden(String name) {
    String in = packageOf(name);
    return all.keySet().stream()
        .filter(other -> !other.equals(addin) && Objects.requireNonNull(all.get(other)).has(name))
        .min(Comparator.comparing(other -> !other.exports().contains(in)))
        .map(
            other ->
                other.exports().contains(in)
                    ? "this addin does not depend on " + other.id() + ", which exports " + in
                    : other.id() + " does not export " + in);
  }

  private Optional<ClassReader> read(String name) {
    try {
      Optional<Module> module = jdkModuleOf(name);
      if (module.isPresent()) {
        try (InputStream in = module.get().getResourceAsStream(name + ".class")) {
          return in == null ? Optional.empty() : Optional.of(new ClassReader(in));
        }
      }
      Optional<ClassFiles> holder =
          Stream.concat(Stream.of(own), all.values().stream())
              .filter(files -> files.has(name))
              .findFirst();
      return holder.isEmpty()
          ? Optional.empty()
          : Optional.of(new ClassReader(holder.get().read(name)));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      problems.accept(
          Diagnostic.error(
              Location.of(own.homes().getOrDefault(name, addin.manifest())),
              "the class file of " + dotted(name) + " cannot be read: " + e));
      return Optional.empty();
    }
  }

  private static Optional<Module> jdkModuleOf(String name) {
    String in = packageOf(name);
    return ModuleLayer.boot().modules().stream()
        .filter(module -> module.getPackages().contains(in))
        .findFirst();
  }

  private static String packageOf(String name) {
    return dotted(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
  }

  private static String dotted(String name) {
    return name.replace('/', '.');
  }

  private void error(XmlElement element, String message) {
    problems.accept(
        Diagnostic.error(
            element.location(),
            element.name()
                + element
                    .attribute("id")
                    .or(() -> element.attribute("name"))
                    .map(id -> " '" + id + "'")
                    .orElse("")
                + " of "
                + addin.id()
                + ": "
                + message));
  }
}
