package dev.graft.solution.impact;

import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import dev.graft.solution.cache.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A target's sources and the API of its classes, as they were compiled. */
public record Analysis(Map<Path, Source> sources, Map<String, ClassApi> classes) {
  public static final Analysis EMPTY = new Analysis(Map.of(), Map.of());

  /**
   * One compiled source.
   *
   * @param content the fingerprint of its text
   * @param annotations a fingerprint of which ones it uses
   * @param classes those that were made from it
   */
  public record Source(long content, long annotations, Names names, List<String> classes) {}

  /** A source that has just been compiled. */
  public record Compiled(Path file, long content, SourceWords words) {}

  /** Without these sources, and without what was made from them. */
  public Analysis without(Set<Path> files) {
    Map<Path, Source> keptSources = new HashMap<>(sources);
    Map<String, ClassApi> keptClasses = new HashMap<>(classes);
    for (Path file : files) {
      Source source = keptSources.remove(file);
      if (source != null) {
        source.classes().forEach(keptClasses::remove);
      }
    }
    return new Analysis(keptSources, keptClasses);
  }

  /** With what one run of the compiler read and wrote. */
  public Analysis with(List<Compiled> batch, List<Path> classFiles) throws IOException {
    Map<Path, Source> allSources = new HashMap<>(sources);
    Map<String, ClassApi> allClasses = new HashMap<>(classes);
    Map<String, List<Compiled>> packages = new HashMap<>();
    for (Compiled file : batch) {
      allSources.put(
          file.file(),
          new Source(
              file.content(), file.words().annotations(), file.words().names(), new ArrayList<>()));
      packages.computeIfAbsent(file.words().packageFolder(), key -> new ArrayList<>()).add(file);
    }
    for (Path classFile : classFiles) {
      ApiReader reader = new ApiReader(Files.readAllBytes(classFile));
      ClassApi api = reader.api();
      allClasses.put(api.name(), api);
      List<Compiled> origins =
          packages.getOrDefault(ClassApi.packageOf(api.name()), List.of()).stream()
              .filter(file -> isOrigin(file, api.name(), reader.sourceFile()))
              .toList();
      if (origins.size() == 1) {
        Objects.requireNonNull(allSources.get(origins.get(0).file())).classes().add(api.name());
      }
    }
    return new Analysis(allSources, allClasses);
  }

  private static boolean isOrigin(Compiled file, String className, String sourceFile) {
    if (!sourceFile.isEmpty()) {
      return sourceFile.equals(String.valueOf(file.file().getFileName()));
    }
    String outermost = className.substring(className.lastIndexOf('/') + 1).split("\\$", -1)[0];
    return file.file().endsWith(outermost + ".java");
  }

  /** Whether each class has exactly one source, so that single sources can be compiled again. */
  public boolean isComplete() {
    Set<String> owned = new HashSet<>();
    for (Source source : sources.values()) {
      for (String name : source.classes()) {
        if (!owned.add(name)) {
          return false;
        }
      }
    }
    return owned.size() == classes.size();
  }

  /** Changes when anything changes that other sources can see. */
  public long api() {
    Fingerprint all = new Fingerprint();
    for (ClassApi type : new TreeMap<>(visible()).values()) {
      all.add(type.name());
      all.add(type.shape());
      new TreeMap<>(type.members())
          .forEach(
              (member, value) -> {
                all.add(member);
                all.add(value);
              });
    }
    return all.value();
  }

  /** Changes when anything changes that annotation processors can see in the class files. */
  public long declarations() {
    Fingerprint all = new Fingerprint();
    new TreeMap<>(visible()).values().forEach(type -> all.add(type.declarations()));
    return all.value();
  }

  /** Whether the two differ in nothing but the bodies of methods, as far as can be known. */
  public boolean declaresTheSameAs(Analysis other) {
    return declarations() == other.declarations() && annotations().equals(other.annotations());
  }

  private Map<Path, Long> annotations() {
    Map<Path, Long> all = new HashMap<>();
    sources.forEach((file, source) -> all.put(file, source.annotations()));
    return all;
  }

  Map<String, ClassApi> visible() {
    Map<String, ClassApi> visible = new HashMap<>(classes);
    visible.values().removeIf(ClassApi::isLocal);
    return visible;
  }

  public static Optional<Analysis> read(Path file) {
    return Decoder.open(file).map(Analysis::read);
  }

  private static Analysis read(Decoder in) {
    Map<Path, Source> sources = new HashMap<>();
    for (long left = in.number(); left > 0; left--) {
      sources.put(
          in.path(), new Source(in.number(), in.number(), Names.read(in), in.list(in::text)));
    }
    Map<String, ClassApi> classes = new HashMap<>();
    in.list(() -> ClassApi.read(in)).forEach(type -> classes.put(type.name(), type));
    return new Analysis(sources, classes);
  }

  public void write(Path file) throws IOException {
    Encoder out = new Encoder();
    out.list(
        sources.entrySet(),
        entry -> {
          out.path(entry.getKey());
          out.number(entry.getValue().content());
          out.number(entry.getValue().annotations());
          entry.getValue().names().write(out);
          out.list(entry.getValue().classes(), out::text);
        });
    out.list(classes.values(), type -> type.write(out));
    out.writeTo(file);
  }
}
