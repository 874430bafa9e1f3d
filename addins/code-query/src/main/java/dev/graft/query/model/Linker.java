package dev.graft.query.model;

import dev.graft.core.api.Progress;
import dev.graft.query.bytecode.ClassFacts;
import dev.graft.query.bytecode.Ref;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Makes a model of class files: the types, their names and nesting, and who uses whom. */
final class Linker {
  private static final int MAX_NESTING = 100;

  private final Model model;
  private final Loader loader;
  private final Progress progress;
  private final Map<Path, Map<String, CodeType>> application = new HashMap<>();
  private final Map<List<Path>, ClassPath> classPaths = new HashMap<>();
  private final Set<CodeType> linked = new HashSet<>();

  /** The compiler's own classes, such as the tables of enum switches. They are in no assembly. */
  private final Map<CodeAssembly, Map<String, ClassFacts>> helpers = new HashMap<>();

  Linker(Model model, Loader loader, Progress progress) {
    this.model = model;
    this.loader = loader;
    this.progress = progress;
  }

  void link(List<Origin> origins) {
    Map<CodeAssembly, ClassPath> own = new LinkedHashMap<>();
    for (Origin origin : origins) {
      progress.update("Reading " + origin.name(), 0.7 * own.size() / origins.size());
      CodeAssembly assembly = declare(origin);
      if (!assembly.types.isEmpty()) {
        model.assemblies.add(assembly);
        own.put(
            assembly,
            classPaths.computeIfAbsent(
                origin.classPath(),
                entries -> new ClassPath(model, loader, entries, application, linked)));
      }
    }
    progress.update("Linking", 0.7);
    own.forEach((assembly, classPath) -> assembly.types.forEach(classPath::linkHierarchy));
    own.keySet().forEach(Linker::nest);
    own.forEach(
        (assembly, classPath) -> {
          Uses uses = new Uses(classPath, helpers.getOrDefault(assembly, Map.of()));
          for (CodeType type : assembly.types) {
            progress.checkCancelled();
            uses.link(type);
          }
        });
    for (CodeAssembly assembly : model.assemblies) {
      if (assembly.isThirdParty()) {
        nest(assembly);
        assembly.types.sort(Comparator.comparing(CodeType::fullName));
      }
    }
    for (CodeAssembly assembly : own.keySet()) {
      nameAnonymous(assembly);
      markGenerated(assembly);
      assembly.types.forEach(Linker::tellTheUsed);
    }
  }

  private CodeAssembly declare(Origin origin) {
    CodeAssembly assembly = new CodeAssembly(model, origin.name(), origin);
    Map<String, CodeType> types = new HashMap<>();
    application.put(origin.classes(), types);
    List<ClassFacts> all = loader.readAll(origin);
    all.sort(Comparator.comparing(facts -> facts.name()));
    for (ClassFacts facts : all) {
      if (facts.has(Opcodes.ACC_SYNTHETIC) && facts.outer() != null) {
        helpers.computeIfAbsent(assembly, key -> new HashMap<>()).put(facts.name(), facts);
      } else {
        CodeType type = assembly.add(facts, true);
        types.putIfAbsent(facts.name(), type);
        model.byName.putIfAbsent(facts.name(), type);
      }
    }
    return assembly;
  }

  /** A nested class's name starts with that of the one around it, so that one comes first. */
  private static void nest(CodeAssembly assembly) {
    Map<String, CodeType> seen = new HashMap<>();
    List<CodeType> types = new ArrayList<>(assembly.types);
    types.sort(Comparator.comparing(type -> type.facts.name()));
    for (CodeType type : types) {
      ClassFacts facts = type.facts;
      CodeType outer = seen.get(facts.outer());
      if (outer != null
          && facts.name().startsWith(outer.facts.name())
          && facts.name().chars().filter(c -> c == '$').count() < MAX_NESTING) {
        type.outer = outer;
        outer.nested.add(type);
      }
      if (facts.outer() != null
          && !facts.local()
          && facts.name().equals(facts.outer() + '$' + facts.innerName())) {
        type.fullName =
            (outer != null ? outer.fullName : facts.outer().replace('/', '.'))
                + '.'
                + facts.innerName();
        type.key = type.fullName;
      }
      seen.put(facts.name(), type);
    }
  }

  /** Keys such as {@code shop.Cart.add$Runnable}, which another anonymous class does not shift. */
  private static void nameAnonymous(CodeAssembly assembly) {
    Map<String, Integer> counts = new HashMap<>();
    List<CodeType> nested = new ArrayList<>(assembly.types);
    nested.removeIf(type -> type.outer == null);
    // By length first, so that $2 comes before $10.
    nested.sort(Comparator.comparingInt(type -> type.facts.name().length()));
    for (CodeType type : nested) {
      String around = Objects.requireNonNull(type.outer).key;
      if (!type.facts.local()) {
        type.key = around + '.' + type.name();
        continue;
      }
      Ref method = type.facts.enclosingMethod();
      CodeType model =
          !type.isAnonymous()
              ? type
              : !type.interfaces.isEmpty()
                  ? type.interfaces.get(0)
                  : Objects.requireNonNullElse(type.base, type);
      String key =
          around
              + (method == null ? "" : '.' + method.name.replaceAll("^lambda\\$|\\$\\d+$", ""))
              + '$'
              + model.name();
      int count = counts.merge(key, 1, Integer::sum);
      type.key = count == 1 ? key : key + '#' + count;
    }
  }

  private static void markGenerated(CodeAssembly assembly) {
    SourcePlaces generated = new SourcePlaces(Objects.requireNonNull(assembly.origin).generated());
    for (CodeType type : assembly.types) {
      type.generated =
          type.isPackageInfo()
              || type.isMarkedGenerated()
              || (type.outer != null
                  ? type.outer.generated
                  : generated.file(type.sourcePath()).isPresent()
                      || assembly.places.saysGenerated(type.sourcePath()));
    }
  }

  private static void tellTheUsed(CodeType type) {
    for (CodeType other : type.typesUsed) {
      other.typesUsingMe.add(type);
    }
    tell(type);
    for (CodeMember member : type.members) {
      tell(member);
    }
  }

  private static void tell(CodeElement user) {
    for (CodeElement used : user.used) {
      if (used.users.isEmpty()) {
        used.users = new ArrayList<>(2);
        if (used instanceof CodeMember member && member.isThirdParty()) {
          member.owner().members.add(member);
        }
      }
      used.users.add(user);
    }
  }
}
