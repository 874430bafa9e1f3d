package dev.graft.codeview.xml;

import dev.graft.core.api.Severity;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** XML's structure: elements, attributes, text and comments. */
public final class XmlGrammar implements Grammar {
  private static final Pattern REFERENCE = Pattern.compile("&([^;&]*);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
  private static final String NAME = "[\\p{L}_][\\w\\p{L}.:-]*";

  @Override
  public SyntaxTree parse(Document document) {
    return new XmlShaper(document).shape(errors(document));
  }

  private static List<Problem> errors(Document document) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader(document.text())), new DefaultHandler());
      return List.of();
    } catch (SAXException | IOException e) {
      long line =
          Math.min(
              e instanceof SAXParseException at ? at.getLineNumber() : 1,
              document.text().lines().count());
      return List.of(
          new Problem(
              Severity.ERROR,
              Span.at(document.offsetOf((int) Math.max(1, line), 1)),
              String.valueOf(e.getMessage()),
              ""));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<Slot> slots(SyntaxNode node) {
    if (node.category() == Category.FILE) {
      return List.of(new Slot(XmlShaper.CONTENT, "\n", Span.at(node.span().end()), "", ""));
    } else if (node.category() != Category.ELEMENT) {
      return List.of();
    }
    List<SyntaxNode> attributes = node.children(XmlShaper.ATTRIBUTES);
    int name = node.nameSpan().orElseThrow().end();
    int head = attributes.isEmpty() ? name : attributes.get(attributes.size() - 1).span().end();
    String text = node.tree().document().text();
    int end = node.span().end();
    int from = text.indexOf('>', head) + 1;
    Slot content =
        endName(node)
            .filter(tag -> tag.start() - 2 >= from)
            .map(tag -> new Slot(XmlShaper.CONTENT, "\n", new Span(from, tag.start() - 2), "", ""))
            .orElse(
                new Slot(
                    XmlShaper.CONTENT, "\n", new Span(head, end), ">", "</" + node.name() + ">"));
    return List.of(content, new Slot(XmlShaper.ATTRIBUTES, " ", new Span(name, head), " ", ""));
  }

  private static Optional<Span> endName(SyntaxNode element) {
    List<Token> tokens = element.tree().tokens(element.span());
    return tokens.size() < 6 || !element.tree().text(tokens.get(tokens.size() - 3)).equals("</")
        ? Optional.empty()
        : Optional.of(
            new Span(tokens.get(tokens.size() - 2).start(), tokens.get(tokens.size() - 2).end()));
  }

  @Override
  public List<Template> templates(SyntaxNode parent, String role) {
    if (role.equals(XmlShaper.ATTRIBUTES)) {
      Set<String> taken =
          parent.children(role).stream().map(SyntaxNode::name).collect(Collectors.toSet());
      String free =
          Stream.iterate("name", name -> name + "2")
              .filter(name -> !taken.contains(name))
              .findFirst()
              .orElseThrow();
      return List.of(new Template("attribute", "${" + free + "}=\"${value}\""));
    }
    Template comment = new Template("comment", "<!-- ${comment} -->");
    return parent.category() == Category.FILE
        ? List.of(comment)
        : List.of(
            new Template("element", "<${name}/>"),
            new Template("element with text", "<${name}>${text}</${name}>"),
            comment);
  }

  @Override
  public List<String> readings(SyntaxNode parent, String role, String typed) {
    if (role.equals(XmlShaper.ATTRIBUTES)) {
      String[] parts = typed.split("=", 2);
      return List.of(
          typed,
          parts[0].strip()
              + "=\""
              + escape(parts.length > 1 ? parts[1].strip() : "", "\"\n\t")
              + "\"");
    }
    return typed.startsWith("<")
        ? List.of(typed, typed + "/>")
        : List.of(typed.matches(NAME) ? "<" + typed + "/>" : escape(typed, ">"));
  }

  @Override
  public List<Template> wrappers(SyntaxNode node) {
    if (!node.role().equals(XmlShaper.CONTENT)) {
      return List.of();
    }
    boolean ownLine = Lines.startsLine(node.tree().document().text(), node.span().start());
    return List.of(
        new Template("element", ownLine ? "<${name}>\n\t$0\n</${name}>" : "<${name}>$0</${name}>"),
        new Template("comment", "<!-- $0 -->"));
  }

  @Override
  public List<Span> contents(SyntaxNode node) {
    if (node.kind().equals("COMMENT") && node.span().length() >= "<!---->".length()) {
      return List.of(
          new Span(node.span().start() + "<!--".length(), node.span().end() - "-->".length()));
    }
    return node.category() == Category.ELEMENT && endName(node).isPresent()
        ? List.of(slots(node).get(0).span())
        : List.of();
  }

  @Override
  public Optional<Leaf> leaf(SyntaxNode node) {
    if (node.category() == Category.ELEMENT) {
      return Optional.of(
          new Leaf(
              Stream.concat(node.nameSpan().stream(), endName(node).stream()).toList(),
              node.name(),
              String::strip));
    } else if (node.kind().equals("TEXT")) {
      return unescape(node.text())
          .filter(value -> !node.text().contains("\n"))
          .map(value -> new Leaf(List.of(node.span()), value, typed -> escape(typed, ">")));
    }
    return node.tree().tokens(node.span()).stream()
        .filter(
            token ->
                node.category() == Category.ATTRIBUTE
                    && token.kind() == SyntaxTree.TokenKind.STRING
                    && token.end() - token.start() >= 2)
        .findFirst()
        .flatMap(
            token -> {
              String written = node.tree().text(token);
              String quote = written.substring(0, 1);
              return unescape(written.substring(1, written.length() - 1))
                  .filter(value -> !written.contains("\n"))
                  .map(
                      value ->
                          new Leaf(
                              List.of(new Span(token.start(), token.end())),
                              value,
                              typed -> quote + escape(typed, quote + "\n\t") + quote));
            });
  }

  /** Empty if it has an entity of the document's own, which must stay as it is written. */
  private static Optional<String> unescape(String written) {
    StringBuilder value = new StringBuilder();
    Matcher reference = REFERENCE.matcher(written);
    while (reference.find()) {
      String name = reference.group(1);
      String meant =
          name.matches("#\\d{1,6}|#x\\p{XDigit}{1,5}")
              ? Character.toString(
                  name.startsWith("#x")
                      ? Integer.parseInt(name.substring(2), 16)
                      : Integer.parseInt(name.substring(1)))
              : ENTITIES.get(name);
      if (meant == null) {
        return Optional.empty();
      }
      reference.appendReplacement(value, Matcher.quoteReplacement(meant));
    }
    return Optional.of(reference.appendTail(value).toString());
  }

  private static String escape(String value, String also) {
    StringBuilder out = new StringBuilder();
    value
        .codePoints()
        .forEach(
            point -> {
              String character = Character.toString(point);
              out.append(
                  ("<&\r" + also).indexOf(point) < 0
                      ? character
                      : ENTITIES.entrySet().stream()
                          .filter(entity -> entity.getValue().equals(character))
                          .map(entity -> "&" + entity.getKey() + ";")
                          .findFirst()
                          .orElse("&#" + point + ";"));
            });
    return out.toString();
  }
}
