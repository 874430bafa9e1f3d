package dev.graft.query.model;

import dev.graft.core.api.Location;
import dev.graft.language.api.Kind;
import java.util.List;
import java.util.Optional;

/** The types of one package within one assembly. */
public final class CodePackage extends Container {
  private final CodeAssembly assembly;

  CodePackage(CodeAssembly assembly, String name) {
    super(name);
    this.assembly = assembly;
  }

  @Override
  Container around(CodeType type) {
    return type.owner();
  }

  @Override
  public Kind kind() {
    return Kind.PACKAGE;
  }

  @Override
  public String label() {
    return assembly.isTest() ? name() + " (tests)" : name();
  }

  @Override
  public String key() {
    return label();
  }

  @Override
  public CodeAssembly owner() {
    return assembly;
  }

  @Override
  public CodeAssembly assembly() {
    return assembly;
  }

  @Override
  public List<CodeType> parts() {
    return types;
  }

  /** Its {@code package-info.java}, or else its first source. */
  @Override
  public Optional<Location> location() {
    return assembly
        .places
        .file(name().replace('.', '/') + "/package-info.java")
        .or(() -> assembly.places.file(types.get(0).sourcePath()))
        .map(file -> new Location(file, 1, 1));
  }
}
