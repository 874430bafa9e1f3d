package dev.graft.maven;

import java.util.Locale;
import java.util.Map;

/** The properties of os-maven-plugin, an extension on which the classifiers of native jars rely. */
final class DetectedSystem {
  private DetectedSystem() {}

  static Map<String, String> properties(String osName, String osArch) {
    String os = osName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    String name = os.startsWith("mac") ? "osx" : os.startsWith("windows") ? "windows" : os;
    String arch =
        switch (osArch) {
          case "amd64" -> "x86_64";
          case "x86", "i386" -> "x86_32";
          case "aarch64" -> "aarch_64";
          case "arm" -> "arm_32";
          case "ppc64le" -> "ppcle_64";
          case "s390x" -> "s390_64";
          default -> osArch;
        };
    return Map.of(
        "os.detected.name",
        name,
        "os.detected.arch",
        arch,
        "os.detected.classifier",
        name + "-" + arch);
  }
}
