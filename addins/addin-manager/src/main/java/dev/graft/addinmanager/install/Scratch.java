package dev.graft.addinmanager.install;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.DraftFile;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A temporary folder for downloads and unpacked packages. Closing it leaves nothing behind. */
public final class Scratch implements AutoCloseable {
  private static final int TIMEOUT_MILLIS = 20_000;

  private final DraftFile place =
      DraftFile.beside(Path.of(System.getProperty("java.io.tmpdir", "."), "addins"));
  private final Path root;

  /** What each temporary file or folder is called in messages. */
  private final Map<Path, Path> names = new LinkedHashMap<>();

  private int serial;

  public Scratch() {
    try {
      // The inner folder is for this user alone.
      root = Files.createTempDirectory(Files.createDirectory(place.path()), "addins");
    } catch (IOException e) {
      place.close();
      throw DiagnosticException.of(Path.of(System.getProperty("java.io.tmpdir", ".")), "write", e);
    }
  }

  private Path fresh(Path name) {
    Path path = root.resolve(String.valueOf(++serial));
    names.put(path, names.getOrDefault(name, name));
    return path;
  }

  /** The folder of an addin that is given as a folder, a manifest or a package. */
  public Path folderOf(Path given) {
    if (Files.isDirectory(given)) {
      return given.toAbsolutePath().normalize();
    } else if (!Files.exists(given)) {
      throw new DiagnosticException(Location.of(given), "there is no such folder or package");
    } else if (given.toString().toLowerCase(Locale.ROOT).endsWith(".addin")) {
      return folderOf(given.toAbsolutePath().resolveSibling(""));
    }
    try {
      return Packages.unpack(given, Files.createDirectory(fresh(given)));
    } catch (IOException e) {
      throw DiagnosticException.of(given, "unpack", e);
    }
  }

  /** The content at an address, as a local file. */
  Path fetch(URI address, long limit, Progress progress) {
    if ("file".equals(address.getScheme())) {
      return Path.of(address);
    }
    Path target =
        fresh(
            Path.of(
                address
                    .getPath()
                    .substring(address.getPath().lastIndexOf('/') + 1)
                    .replaceAll("[^\\w.-]", "_")));
    try {
      URLConnection connection = address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (connection instanceof HttpURLConnection http
          && http.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered " + http.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        if (connection.getContentLengthLong() > limit
            || !Packages.copyAtMost(in, target, limit, progress)) {
          throw new IOException("it is larger than the limit of " + (limit >> 20) + " MiB");
        }
      }
      return target;
    } catch (IOException e) {
      throw new DiagnosticException(
          null,
          "cannot download "
              + address
              + ": "
              + (e instanceof UnknownHostException ? "unknown host" : e.getMessage()),
          e);
    }
  }

  /** The same message, with the name of the package in place of its temporary folder. */
  public Diagnostic named(Diagnostic problem) {
    Location place = problem.location();
    for (Map.Entry<Path, Path> name : names.entrySet()) {
      if (place != null && place.file().startsWith(name.getKey())) {
        return new Diagnostic(
            problem.severity(),
            new Location(
                name.getValue().resolve(name.getKey().relativize(place.file())),
                place.line(),
                place.column()),
            problem.message());
      }
    }
    return problem;
  }

  /** Runs work with a new scratch folder; what it throws names no temporary file. */
  public static <T> T use(Function<Scratch, T> work) {
    try (Scratch scratch = new Scratch()) {
      try {
        return work.apply(scratch);
      } catch (DiagnosticException e) {
        Diagnostic named = scratch.named(e.diagnostic());
        throw new DiagnosticException(named.location(), named.message(), e);
      }
    }
  }

  @Override
  public void close() {
    place.close();
  }
}
