package dev.graft.workbench.util;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Reads the properties files that codons name. */
public final class PropertyFiles {
  private PropertyFiles() {}

  /** A file that cannot be read is reported, and has no entries. */
  public static Map<String, String> read(Path file, Faults faults) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(decode(Files.readAllBytes(file))));
    } catch (IOException e) {
      faults.report(DiagnosticException.of(file, "read", e).diagnostic());
    } catch (IllegalArgumentException e) {
      faults.report(
          Diagnostic.error(
              Location.of(file), "a backslash and a u need four hexadecimal digits after them"));
    }
    Map<String, String> entries = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      entries.put(key, properties.getProperty(key));
    }
    return entries;
  }

  /** Keys and values are ASCII, so only UTF-16 and a byte-order mark need care. */
  private static String decode(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
