package dev.graft.solution.api;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.Location;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One thing that is deployed: {@code <Item KIND="VALUE"/>}.
 *
 * @param kind one of the constants here, or a kind that an addin adds
 * @param value a name, coordinates, or a path that starts in the solution's folder
 * @param attributes all of the element's, in order
 * @param reference for an assembly, a Maven library and a jar: what it stands for. For anything
 *     that was not found, a {@link Reference.Missing}.
 */
public record Item(
    String kind,
    String value,
    Map<String, String> attributes,
    Location location,
    Optional<Reference> reference)
    implements Attributes {

  /** The jar of the assembly with this name. */
  public static final String ASSEMBLY = "assembly";

  /** {@code group:artifact}, in the version that the assemblies use, or with a version. */
  public static final String MAVEN = "maven";

  /** A jar that is on the class path. */
  public static final String JAR = "jar";

  /** A loose file. */
  public static final String FILE = "file";

  /** A folder with all that is in it. */
  public static final String FOLDER = "folder";

  /** The output of the deployment with this name. */
  public static final String DEPLOYMENT = "deployment";

  public Item {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  /** The kind of item that deploys a reference. */
  public static String kindFor(Reference reference) {
    return reference instanceof Reference.Built
        ? ASSEMBLY
        : Coordinates.parse(reference.name()).isPresent() ? MAVEN : JAR;
  }

  /** The value of the item that deploys a reference, in whatever version. */
  public static String valueFor(Reference reference) {
    return Coordinates.parse(reference.name())
        .map(library -> library.withoutVersion().toString())
        .orElse(reference.name());
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }
}
