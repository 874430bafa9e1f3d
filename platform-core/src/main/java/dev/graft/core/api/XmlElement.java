package dev.graft.core.api;

import dev.graft.core.xml.XmlReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file, with the place where it starts.
 *
 * @param attributes in document order
 * @param text the character data directly inside it
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text,
    Location location)
    implements Attributes {

  /**
   * Reads a file's root element. It honours byte-order marks and declared encodings, resolves no
   * entities, and refuses files over 16 MiB or nested deeper than 100.
   *
   * @throws DiagnosticException with the place and the cause
   */
  public static XmlElement read(Path file) {
    return new XmlReader().read(file);
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }
}
