package dev.graft.testing.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.Reference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Adds what a project's tests lack to run on the JUnit Platform, in the versions of its own JUnit.
 */
final class JUnitLibraries {
  private static final String LAUNCHER = "org.junit.platform:junit-platform-launcher:";

  /** For projects that have JUnit 4 alone. The last line of the Platform that runs on Java 8. */
  private static final List<String> FOR_JUNIT_4 =
      List.of(LAUNCHER + "1.14.5", "org.junit.vintage:junit-vintage-engine:5.14.5");

  private final List<Reference> own;

  JUnitLibraries(List<Reference> own) {
    this.own = own;
  }

  /** The coordinates to add; empty if the project has no JUnit at all. */
  Optional<List<String>> missing() {
    Optional<String> platform = versionOf("org/junit/platform/commons/JUnitException");
    if (platform.isEmpty()) {
      return versionOf("junit/framework/TestCase").map(version -> FOR_JUNIT_4);
    }
    List<String> wanted = new ArrayList<>();
    if (versionOf("org/junit/platform/launcher/Launcher").isEmpty()) {
      wanted.add(LAUNCHER + known(platform.get()));
    }
    if (versionOf("org/junit/jupiter/engine/JupiterTestEngine").isEmpty()) {
      versionOf("org/junit/jupiter/api/Test")
          .ifPresent(
              version -> wanted.add("org.junit.jupiter:junit-jupiter-engine:" + known(version)));
    }
    return Optional.of(wanted);
  }

  /**
   * The project's own entries win, unless its JUnit is older than 4.12, which the Platform refuses.
   */
  List<Reference> with(List<Reference> added) {
    boolean tooOld =
        versionOf("junit/framework/TestCase")
            .filter(version -> !version.matches("4\\.1[2-9].*"))
            .isPresent();
    return (tooOld
            ? Stream.concat(added.stream(), own.stream())
            : Stream.concat(own.stream(), added.stream()))
        .toList();
  }

  private static String known(String version) {
    if (!version.matches("[\\w.-]+")) {
      throw new DiagnosticException(
          null,
          "JUnit's jars do not tell their version; add junit-platform-launcher and an engine to the test references");
    }
    return version;
  }

  /** Of the jar that has this class; an empty text if that does not say. */
  private Optional<String> versionOf(String className) {
    for (Reference reference : own) {
      if (reference instanceof Reference.Library library
          && String.valueOf(library.file().getFileName()).contains("junit")) {
        try (JarFile jar = new JarFile(library.file().toFile())) {
          if (jar.getEntry(className + ".class") != null) {
            Manifest manifest = jar.getManifest();
            return Optional.of(
                Objects.toString(
                    manifest == null
                        ? null
                        : manifest
                            .getMainAttributes()
                            .getValue(Attributes.Name.IMPLEMENTATION_VERSION),
                    ""));
          }
        } catch (IOException e) {
          // It is no jar, so it is not JUnit's.
        }
      }
    }
    return Optional.empty();
  }
}
