package dev.graft.java.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file that is open only while it is in use, so that others can replace it. */
final class Archive {
  private static final int MAX_ENTRY_BYTES = 64 << 20;

  private final Path file;
  private @Nullable ZipFile zip;

  Archive(Path file) {
    this.file = file;
  }

  synchronized List<String> names() throws IOException {
    return open().stream().map(ZipEntry::getName).toList();
  }

  synchronized byte[] read(String name) throws IOException {
    ZipEntry entry = open().getEntry(name);
    if (entry == null) {
      throw new NoSuchFileException(file + "!" + name);
    }
    try (InputStream in = open().getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MAX_ENTRY_BYTES + 1);
      if (bytes.length > MAX_ENTRY_BYTES) {
        throw new IOException(name + " is larger than 64 MiB");
      }
      return bytes;
    }
  }

  private ZipFile open() throws IOException {
    if (zip == null) {
      zip = new ZipFile(file.toFile());
    }
    return zip;
  }

  synchronized void release() {
    try {
      if (zip != null) {
        zip.close();
      }
    } catch (IOException e) {
      // Nothing was written to it.
    }
    zip = null;
  }
}
