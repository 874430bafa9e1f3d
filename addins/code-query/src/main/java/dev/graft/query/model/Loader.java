package dev.graft.query.model;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.bytecode.ClassFacts;
import dev.graft.query.bytecode.ClassParser;
import dev.graft.query.bytecode.ClassStore;
import dev.graft.query.bytecode.Symbols;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the application's classes whole, and those of libraries and the JDK as they are needed. */
final class Loader implements AutoCloseable {
  private static final String NOT_FOUND = "(not found)";

  private final Model model;
  private final Progress progress;
  private final Symbols symbols = new Symbols();
  private final Map<Path, Optional<ClassStore>> stores = new HashMap<>();
  private final Map<Object, CodeAssembly> libraries = new HashMap<>();
  private final Map<String, ModuleReference> jdkPackages = new HashMap<>();
  private final Map<CodeAssembly, Map<String, CodeType>> loaded = new HashMap<>();

  Loader(Model model, Progress progress) {
    this.model = model;
    this.progress = progress;
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (String name : module.descriptor().packages()) {
        jdkPackages.put(name, module);
      }
    }
  }

  List<ClassFacts> readAll(Origin origin) {
    ClassStore store = store(origin.classes()).orElse(null);
    if (store == null) {
      return List.of();
    }
    List<String> names;
    try {
      names = store.classFiles();
    } catch (IOException e) {
      model.gaps.add(DiagnosticException.of(origin.classes(), "read", e).diagnostic());
      return List.of();
    }
    List<Object> results = names.parallelStream().map(name -> read(store, name)).toList();
    model.gaps.addAll(Model.only(Diagnostic.class, results));
    return Model.only(ClassFacts.class, results);
  }

  /** The facts, or else why there are none. */
  private Object read(ClassStore store, String name) {
    progress.checkCancelled();
    try {
      return ClassParser.parse(store.read(name), symbols, true);
    } catch (IOException e) {
      return store.gap(name, e);
    }
  }

  private Optional<ClassStore> store(Path path) {
    return stores.computeIfAbsent(
        path,
        key -> {
          try {
            return Optional.of(new ClassStore(path));
          } catch (IOException e) {
            model.gaps.add(DiagnosticException.of(path, "read", e).diagnostic());
            return Optional.empty();
          }
        });
  }

  @Nullable CodeType fromJdk(String name) {
    ModuleReference module =
        jdkPackages.get(name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'));
    if (module == null) {
      return null;
    }
    CodeType known = known(module, name);
    if (known != null) {
      return known;
    }
    try (ModuleReader reader = module.open();
        InputStream in = reader.open(name + ".class").orElse(null)) {
      return in == null ? null : add(module, module.descriptor().name(), name, in.readAllBytes());
    } catch (IOException e) {
      model.gaps.add(
          Diagnostic.error(null, "cannot read the JDK's " + name + ": " + e.getMessage()));
      return null;
    }
  }

  @Nullable CodeType fromLibrary(Path library, String name) {
    CodeType known = known(library, name);
    ClassStore store = known != null || !Files.exists(library) ? null : store(library).orElse(null);
    if (store == null || !store.has(name + ".class")) {
      return known;
    }
    try {
      return add(library, Origin.nameOf(library), name, store.read(name + ".class"));
    } catch (IOException e) {
      model.gaps.add(store.gap(name + ".class", e));
      return null;
    }
  }

  CodeType missing(String name) {
    CodeType known = known(NOT_FOUND, name);
    return known != null ? known : add(NOT_FOUND, NOT_FOUND, ClassFacts.missing(name), false);
  }

  private @Nullable CodeType known(Object source, String name) {
    return loaded.getOrDefault(libraries.get(source), Map.of()).get(name);
  }

  private @Nullable CodeType add(Object source, String assembly, String name, byte[] bytes)
      throws IOException {
    ClassFacts facts = ClassParser.parse(bytes, symbols, false);
    return facts.name().equals(name) ? add(source, assembly, facts, true) : null;
  }

  private CodeType add(Object source, String name, ClassFacts facts, boolean found) {
    CodeAssembly assembly = libraries.get(source);
    if (assembly == null) {
      assembly = new CodeAssembly(model, name, null);
      libraries.put(source, assembly);
      model.assemblies.add(assembly);
    }
    CodeType type = assembly.add(facts, found);
    loaded.computeIfAbsent(assembly, key -> new HashMap<>()).put(facts.name(), type);
    return type;
  }

  @Override
  public void close() {
    stores.values().forEach(store -> store.ifPresent(ClassStore::close));
  }
}
