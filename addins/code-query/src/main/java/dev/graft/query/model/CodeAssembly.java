package dev.graft.query.model;

import dev.graft.core.api.Location;
import dev.graft.language.api.Kind;
import dev.graft.query.bytecode.ClassFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A jar, a folder of classes, a module of the JDK, or the main or test half of a project. */
public final class CodeAssembly extends Container {
  final Model model;

  /** Null for third-party code. */
  final @Nullable Origin origin;

  final SourcePlaces places;
  private final Map<String, CodePackage> byName = new HashMap<>();
  private final List<CodePackage> packages = new ArrayList<>();

  CodeAssembly(Model model, String name, @Nullable Origin origin) {
    super(name);
    this.model = model;
    this.origin = origin;
    places = new SourcePlaces(origin == null ? List.of() : origin.sources());
  }

  CodeType add(ClassFacts facts, boolean found) {
    String name = facts.name().substring(0, Math.max(0, facts.name().lastIndexOf('/')));
    CodePackage owner = byName.get(name);
    if (owner == null) {
      owner = new CodePackage(this, name.isEmpty() ? "(default)" : name.replace('/', '.'));
      byName.put(name, owner);
      packages.add(owner);
    }
    CodeType type = new CodeType(owner, facts, found);
    owner.types.add(type);
    types.add(type);
    return type;
  }

  public Model model() {
    return model;
  }

  public boolean isTest() {
    return origin != null && origin.test();
  }

  @Override
  Container around(CodeType type) {
    return type.assembly();
  }

  @Override
  public Kind kind() {
    return Kind.ASSEMBLY;
  }

  @Override
  public @Nullable CodeElement owner() {
    return null;
  }

  @Override
  public CodeAssembly assembly() {
    return this;
  }

  @Override
  public List<CodePackage> parts() {
    return packages;
  }

  @Override
  public Optional<Location> location() {
    return packages.isEmpty() ? Optional.empty() : packages.get(0).location();
  }
}
