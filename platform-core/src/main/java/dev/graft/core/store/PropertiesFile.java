package dev.graft.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.xml.TextEncoding;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads {@code .properties} files in whatever encoding an editor has saved them. */
public final class PropertiesFile {
  static final String FORMAT_KEY = "format";

  private static final String FORMAT = "1";
  private static final int MAX_BYTES = 16 << 20;

  private PropertiesFile() {}

  /** The entries, or none if the file is absent. Throws {@link DiagnosticException}. */
  public static Map<String, String> read(Path file) {
    Map<String, String> entries = new TreeMap<>();
    if (!Files.exists(file)) {
      return entries;
    }
    Properties properties = new Properties();
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException("it is larger than the limit of 16 MiB");
      }
      String text = TextEncoding.decode(Files.readAllBytes(file));
      if (text.indexOf(0) >= 0) {
        throw new IOException("it is not text");
      }
      properties.load(new StringReader(text));
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          Location.of(file),
          "cannot read: a backslash and 'u' must be followed by four hex digits; write a backslash twice",
          e);
    }
    for (String key : properties.stringPropertyNames()) {
      entries.put(key, properties.getProperty(key));
    }
    return entries;
  }

  /** Reads a file that {@link #writeVersioned} wrote, and refuses one of another format. */
  public static Map<String, String> readVersioned(Path file) {
    Map<String, String> entries = read(file);
    String format = entries.getOrDefault(FORMAT_KEY, FORMAT).strip();
    if (!format.equals(FORMAT)) {
      throw new DiagnosticException(
          Location.of(file),
          "this file has format " + format + ", and this version reads only format " + FORMAT);
    }
    return entries;
  }

  /** Writes the entries and the format in UTF-8, sorted and without a date. */
  public static void writeVersioned(Path file, Map<String, String> entries) throws IOException {
    Properties properties = new Properties();
    properties.putAll(entries);
    properties.put(FORMAT_KEY, FORMAT);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    String sorted =
        text.toString()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .sorted()
            .collect(Collectors.joining("\n", "", "\n"));
    AtomicFiles.write(file, sorted.getBytes(UTF_8));
  }
}
