package dev.graft.query.bytecode;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar or a folder of classes. Thread-safe. */
public final class ClassStore implements Closeable {
  private static final int MAX_BYTES = 16 << 20;
  private static final String CLASS = ".class";

  private final Path path;
  private final @Nullable ZipFile zip;

  public ClassStore(Path path) throws IOException {
    this.path = path;
    if (Files.isDirectory(path)) {
      zip = null;
    } else if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(path.toString());
    } else {
      try {
        zip = new ZipFile(path.toFile());
      } catch (ZipException e) {
        throw new IOException("it is no jar, or a damaged one", e);
      }
    }
  }

  /** Its class files in order, but for module descriptors and versions for later JDKs. */
  public List<String> classFiles() throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : files()) {
      if (name.endsWith(CLASS)
          && !name.startsWith("META-INF/")
          && !name.endsWith("module-info.class")) {
        names.add(name);
      }
    }
    return names;
  }

  /** All its files in order, with slashes. */
  public List<String> files() throws IOException {
    List<String> names = new ArrayList<>();
    try {
      if (zip != null) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          names.add(entry.getName());
        }
      } else {
        try (Stream<Path> files =
            Files.find(
                path,
                Integer.MAX_VALUE,
                (file, attributes) -> !attributes.isDirectory(),
                FileVisitOption.FOLLOW_LINKS)) {
          files.forEach(
              file -> names.add(path.relativize(file).toString().replace(File.separatorChar, '/')));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IllegalArgumentException e) {
      throw new IOException("it holds a name that is not UTF-8", e);
    }
    Collections.sort(names);
    return names;
  }

  public boolean has(String name) {
    try {
      return zip != null
          ? zip.getEntry(name) != null
          : !name.contains("..")
              && !name.startsWith("/")
              && Files.isRegularFile(path.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  public byte[] read(String name) throws IOException {
    if (!has(name)) {
      throw new IOException("it is no regular file");
    }
    try (InputStream in =
        zip != null
            ? zip.getInputStream(zip.getEntry(name))
            : Files.newInputStream(path.resolve(name))) {
      // The size that a jar states is only a hint.
      byte[] bytes = new byte[Math.max(0, Math.min(in.available(), MAX_BYTES))];
      int length = in.readNBytes(bytes, 0, bytes.length);
      int next = in.read();
      if (next < 0) {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
      }
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      all.write(bytes, 0, length);
      all.write(next);
      all.write(in.readNBytes(MAX_BYTES - length));
      if (all.size() > MAX_BYTES) {
        throw new IOException("it is larger than 16 MiB");
      }
      return all.toByteArray();
    }
  }

  /** Names a class file that could not be read. */
  public Diagnostic gap(String name, IOException cause) {
    return DiagnosticException.of(path, "read " + name, cause).diagnostic();
  }

  @Override
  public void close() {
    try {
      if (zip != null) {
        zip.close();
      }
    } catch (IOException e) {
      // It was only read.
    }
  }
}
