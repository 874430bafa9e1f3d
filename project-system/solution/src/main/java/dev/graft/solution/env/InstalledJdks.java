package dev.graft.solution.env;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds JDKs by their {@code release} files, and keeps each solution's choice in the settings. */
public final class InstalledJdks implements Jdks {
  private static final String SETTING = "solution.jdk.";
  private static final int OLDEST = 8;
  private static final int MAX_RELEASE_BYTES = 1 << 16;

  private final Settings settings;

  public InstalledJdks(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Jdk own() {
    return new Jdk(
        Path.of(System.getProperty("java.home")),
        System.getProperty("java.version"),
        Runtime.version().feature(),
        System.getProperty("java.vendor", ""));
  }

  @Override
  public Jdk of(Path solutionFolder) {
    Optional<String> chosen = settings.get(SETTING + Directories.keyOf(solutionFolder));
    try {
      return chosen.isEmpty() ? own() : at(Path.of(chosen.get().strip()));
    } catch (DiagnosticException | InvalidPathException e) {
      throw new DiagnosticException(
          Location.of(solutionFolder),
          "this solution's JDK is no longer in "
              + chosen.orElse("")
              + "; choose another in the Build menu, or with 'graft jdk'",
          e);
    }
  }

  @Override
  public Jdk at(Path folder) {
    Path bundled = folder.resolve("Contents").resolve("Home");
    Path home = (Files.isDirectory(bundled) ? bundled : folder).toAbsolutePath().normalize();
    try {
      if (Files.isSameFile(home, own().home())) {
        return own();
      }
      if (!Files.isRegularFile(home.resolve("release"))) {
        throw new DiagnosticException(
            Location.of(home), "this is no JDK: it has no file 'release'");
      }
      Jdk jdk = describe(home);
      if (!Files.isRegularFile(jdk.tool("javac"))) {
        throw new DiagnosticException(Location.of(home), "this is no JDK: it has no compiler");
      }
      return jdk;
    } catch (IOException e) {
      throw DiagnosticException.of(home, "use this JDK", e);
    }
  }

  @Override
  public Jdk find(String numberOrFolder, Path base) {
    String wanted = numberOrFolder.strip();
    if (!wanted.matches("\\d+(\\.[\\d._]+)?")) {
      try {
        return at(base.resolve(wanted));
      } catch (InvalidPathException e) {
        throw new DiagnosticException(null, "'" + wanted + "' cannot be a JDK's folder", e);
      }
    }
    return installed().stream()
        .filter(
            jdk ->
                wanted.equals(String.valueOf(jdk.feature()))
                    || (jdk.version() + ".").startsWith(wanted + "."))
        .findFirst()
        .orElseThrow(
            () ->
                new DiagnosticException(
                    null, "no JDK " + wanted + " is in the usual places; name its folder"));
  }

  @Override
  public List<Jdk> installed() {
    Map<Path, Jdk> found = new HashMap<>(Map.of(own().home(), own()));
    for (Path parent : usualPlaces()) {
      try (DirectoryStream<Path> homes = Files.newDirectoryStream(parent)) {
        for (Path home : homes) {
          try {
            Jdk jdk = at(home.toRealPath());
            found.put(jdk.home(), jdk);
          } catch (DiagnosticException | IOException e) {
            // Other things lie in these folders too.
          }
        }
      } catch (IOException e) {
        // Most of the places belong to other systems.
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingInt(Jdk::feature).reversed().thenComparing(Jdk::home))
        .toList();
  }

  @Override
  public void choose(Path solutionFolder, Jdk jdk) {
    settings.put(
        SETTING + Directories.keyOf(solutionFolder),
        jdk.equals(own()) ? null : jdk.home().toString());
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return settings.onChange(SETTING, listener);
  }

  private static Jdk describe(Path home) throws IOException {
    Path file = home.resolve("release");
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MAX_RELEASE_BYTES), UTF_8);
    }
    String version = value(text, "JAVA_VERSION");
    Matcher number = Pattern.compile("(?:1\\.)?(\\d{1,4})").matcher(version);
    if (!number.lookingAt()) {
      throw new DiagnosticException(Location.of(file), "it names no JAVA_VERSION");
    }
    int feature = Integer.parseInt(number.group(1));
    if (feature < OLDEST) {
      throw new DiagnosticException(
          Location.of(home), "JDK " + version + " is too old; the oldest is " + OLDEST);
    }
    return new Jdk(home, version, feature, value(text, "IMPLEMENTOR"));
  }

  private static String value(String release, String name) {
    Matcher line = Pattern.compile("\\b" + name + " *= *\"?([^\"\r\n]*)").matcher(release);
    return line.find() ? line.group(1).strip() : "";
  }

  private List<Path> usualPlaces() {
    List<Path> places = new ArrayList<>();
    Optional.ofNullable(own().home().getParent()).ifPresent(places::add);
    for (String place : List.of("/usr/lib/jvm", "/usr/java", "/Library/Java/JavaVirtualMachines")) {
      places.add(Path.of(place));
    }
    for (String place :
        List.of(".jdks", ".sdkman/candidates/java", "Library/Java/JavaVirtualMachines")) {
      places.add(Path.of(System.getProperty("user.home"), place));
    }
    String programs = System.getenv("ProgramFiles");
    if (programs != null) {
      for (String vendor :
          List.of("Java", "Eclipse Adoptium", "Microsoft", "Amazon Corretto", "Zulu")) {
        places.add(Path.of(programs, vendor));
      }
    }
    return places;
  }
}
