package dev.graft.toolbox.scan;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Finds the classes of a jar or a folder that can be put on a form. */
public final class ComponentScanner {
  private static final int MAX_ICON_BYTES = 64 << 10;

  /**
   * A class that is public, concrete, and has a public constructor without parameters.
   *
   * @param type as Java source names it
   * @param base the nearest class of the JDK above it
   * @param visual false for a bean that is no Swing component
   * @param icon an image in Base64, or nothing
   * @param needs the other jars and folders that hold its superclasses
   */
  public record Found(String type, String base, boolean visual, String icon, Set<Path> needs) {}

  /** What was found, and a sentence for each kind of class that had to be passed over. */
  public record Result(List<Found> found, Set<String> notes) {}

  private final Path root;
  private final ClassPath path;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> declaredBeans = new HashSet<>();

  private ComponentScanner(Path root, ClassPath path) {
    this.root = root;
    this.path = path;
  }

  /** Looks for superclasses in {@code others}, too. */
  public static Result scan(Path root, List<Path> others, Progress progress) {
    try (ClassPath path =
        new ClassPath(Stream.concat(Stream.of(root), others.stream()).distinct().toList())) {
      return new ComponentScanner(root, path).scan(progress);
    } catch (ZipException e) {
      throw new DiagnosticException(Location.of(root), "this is not a jar: " + e.getMessage(), e);
    } catch (IOException e) {
      throw DiagnosticException.of(root, "read", e);
    }
  }

  private Result scan(Progress progress) throws IOException {
    List<String> names = ClassPath.classesIn(root);
    readManifest();
    List<Found> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      progress.checkCancelled();
      progress.update(String.valueOf(root.getFileName()), (double) i / names.size());
      Optional<ClassPath.Found> type = path.find(names.get(i));
      if (type.isEmpty()) {
        notes.add("Some classes are damaged, or were compiled for a newer Java.");
      } else if (type.get().info().concrete && type.get().info().constructible) {
        sourceName(type.get().info(), 0)
            .flatMap(name -> examine(type.get(), name))
            .ifPresent(found::add);
      }
    }
    return new Result(found, notes);
  }

  private void readManifest() {
    try {
      byte[] bytes = path.read(root, "META-INF/MANIFEST.MF", 1 << 20).orElse(new byte[0]);
      new Manifest(new ByteArrayInputStream(bytes))
          .getEntries()
          .forEach(
              (file, entry) -> {
                if (Boolean.parseBoolean(entry.getValue("Java-Bean"))) {
                  declaredBeans.add(file);
                }
              });
    } catch (IOException e) {
      notes.add("Its manifest is damaged: " + e.getMessage() + ".");
    }
  }

  /** Empty unless code in any package can name it. */
  private Optional<String> sourceName(ClassInfo info, int depth) {
    if (!info.accessible || depth > 10) {
      return Optional.empty();
    }
    return info.outer == null
        ? Optional.of(info.name.replace('/', '.'))
        : path.find(info.outer)
            .flatMap(outer -> sourceName(outer.info(), depth + 1))
            .map(outer -> outer + "." + info.innerName);
  }

  private Optional<Found> examine(ClassPath.Found type, String sourceName) {
    Map<String, ClassPath.Found> line = new LinkedHashMap<>();
    String name = type.info().name;
    for (String at = name; at != null; ) {
      ClassPath.Found above = path.find(at).orElse(null);
      if (above == null) {
        notes.add(
            "Classes that extend "
                + at.replace('/', '.')
                + " were left out, since that was not found.");
        return Optional.empty();
      } else if (line.put(at, above) != null) {
        return Optional.empty();
      }
      at = above.info().parent;
    }
    Optional<ClassInfo> beanInfo = path.find(name + "BeanInfo").map(ClassPath.Found::info);
    boolean visual = line.containsKey("javax/swing/JComponent");
    boolean bean =
        !line.containsKey("java/awt/Component")
            && !line.containsKey("java/lang/Throwable")
            && (beanInfo.isPresent()
                || type.info().annotatedAsBean
                || declaredBeans.contains(name + ".class")
                || (isSerializable(name, new HashSet<>())
                    && line.values().stream()
                        .anyMatch(each -> each.origin().isPresent() && each.info().hasProperty())));
    if (!(visual || bean) || beanInfo.filter(info -> info.hides).isPresent()) {
      return Optional.empty();
    }
    String base =
        line.values().stream()
            .filter(each -> each.origin().isEmpty())
            .map(each -> each.info().name)
            .findFirst()
            .orElse("java/lang/Object");
    Set<Path> needs =
        line.values().stream()
            .flatMap(each -> each.origin().stream())
            .filter(origin -> !origin.equals(root))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return Optional.of(
        new Found(sourceName, base.replace('/', '.'), visual, icon(name, beanInfo), needs));
  }

  private boolean isSerializable(String name, Set<String> seen) {
    return name.equals("java/io/Serializable")
        || (seen.add(name)
            && path.find(name).map(ClassPath.Found::info).stream()
                .flatMap(
                    info -> Stream.concat(info.interfaces.stream(), Stream.ofNullable(info.parent)))
                .anyMatch(above -> isSerializable(above, seen)));
  }

  private String icon(String name, Optional<ClassInfo> beanInfo) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    Stream<String> named =
        beanInfo.stream()
            .flatMap(info -> info.images.stream())
            .sorted(Comparator.comparing(image -> !image.contains("16")))
            .map(image -> image.startsWith("/") ? image.substring(1) : folder + image);
    return Stream.concat(
            named, Stream.of(name + ".png", name + "Color16.png", name + "Color16.gif"))
        .map(image -> path.read(root, image, MAX_ICON_BYTES))
        .flatMap(Optional::stream)
        .findFirst()
        .map(Base64.getEncoder()::encodeToString)
        .orElse("");
  }
}
