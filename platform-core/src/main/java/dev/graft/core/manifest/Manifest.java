package dev.graft.core.manifest;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * All that one {@code *.addin} file says.
 *
 * @param identities the first is the primary one; never empty
 * @param runtime the {@code Import} and {@code DisableAddIn} elements
 * @param strings the files of localized strings, relative to the folder
 * @param problems faults that cost no more than a codon
 */
public record Manifest(
    XmlElement root,
    List<Identity> identities,
    List<Requirement> dependencies,
    List<Requirement> conflicts,
    List<Guarded> runtime,
    List<String> exports,
    List<String> strings,
    List<ExtensionPoint> points,
    List<XmlElement> codonTypes,
    List<CodonDeclaration> codons,
    List<Diagnostic> problems) {

  /** A name that others can depend on. */
  public record Identity(String name, Version version, Location location) {}

  /** A {@code Dependency} or a {@code Conflict}. */
  public record Requirement(String addin, VersionRange range, boolean optional, Location location) {
    @Override
    public String toString() {
      return (addin + " " + range).strip();
    }
  }

  /** The same without its dependencies on other addins than these. */
  public Manifest needingOnly(Set<String> addins) {
    return new Manifest(
        root,
        identities,
        dependencies.stream().filter(need -> addins.contains(need.addin())).toList(),
        conflicts,
        runtime,
        exports,
        strings,
        points,
        codonTypes,
        codons,
        problems);
  }

  public String id() {
    return identities.get(0).name();
  }

  public Version version() {
    return identities.get(0).version();
  }

  public Path file() {
    return root.location().file();
  }

  public Path folder() {
    return Objects.requireNonNull(file().toAbsolutePath().getParent());
  }
}
