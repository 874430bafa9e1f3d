package dev.graft.core.xml;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads files into {@link XmlElement}s. One reader serves many files, on one thread. */
public final class XmlReader {
  static final int MAX_DEPTH = 100;

  private static final int MAX_BYTES = 16 << 20;

  private @Nullable SAXParser parser;

  public XmlElement read(Path file) {
    try (InputStream in = open(file)) {
      return read(file, in);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }

  // The older API starts sooner, and the newer tells better why it fails.
  private static InputStream open(Path file) throws IOException {
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException | UnsupportedOperationException e) {
      return Files.newInputStream(file);
    }
  }

  /** Reads a stream, which messages call {@code file}. */
  public XmlElement read(Path file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new DiagnosticException(
          Location.of(file), "the file is larger than the limit of 16 MiB");
    }
    String text = SourceText.decode(file, bytes);
    XmlElement plain = PlainXml.read(file, text);
    return plain != null ? plain : parse(file, text);
  }

  private SAXParser parser() throws SAXException {
    if (parser == null) {
      try {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        parser = factory.newSAXParser();
        // This reader has limits of its own. Newer JDKs' are lower, and count each &amp; as an
        // entity.
        for (String limit :
            List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
          parser.setProperty("jdk.xml." + limit, "0");
        }
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException(e);
      }
    }
    return parser;
  }

  /** Reads with the JDK's parser. */
  XmlElement parse(Path file, String text) {
    if (text.isBlank()) {
      throw new DiagnosticException(new Location(file, 1, 1), "the file is empty");
    }
    Builder builder = new Builder(new SourceText(file, text));
    try {
      parser().parse(new InputSource(new StringReader(text)), builder);
    } catch (SAXParseException e) {
      // Callers go on after it, so it ends without a full stop, as all causes do.
      String cause = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      throw new DiagnosticException(
          new Location(file, Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber())),
          cause.contains("disallow-doctype-decl") ? "a DOCTYPE is not allowed here" : cause,
          e);
    } catch (SAXException | IOException e) {
      throw new DiagnosticException(
          new Location(file, 1, 1), "this is not well-formed XML: " + e.getMessage(), e);
    }
    return builder.children.getFirst().get(0);
  }

  private static final class Builder extends DefaultHandler {
    private record Open(Map<String, String> attributes, StringBuilder text, Location location) {}

    private final SourceText source;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<List<XmlElement>> children = new ArrayDeque<>();

    Builder(SourceText source) {
      this.source = source;
      children.push(new ArrayList<>());
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      Location location = source.nextStartTag();
      if (open.size() == MAX_DEPTH) {
        throw new DiagnosticException(
            location, "elements are nested deeper than the limit of " + MAX_DEPTH);
      }
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      }
      open.push(new Open(Collections.unmodifiableMap(values), new StringBuilder(), location));
      children.push(new ArrayList<>());
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      open.getFirst().text().append(chars, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      Open element = open.pop();
      List<XmlElement> own = List.copyOf(children.pop());
      children
          .getFirst()
          .add(
              new XmlElement(
                  name, element.attributes(), own, element.text().toString(), element.location()));
    }
  }
}
