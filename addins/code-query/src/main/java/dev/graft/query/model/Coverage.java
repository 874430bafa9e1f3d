package dev.graft.query.model;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.query.api.Element;
import dev.graft.query.bytecode.MemberFacts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What tests ran of an element, as JaCoCo counts it. */
public record Coverage(
    int instructions, int coveredInstructions, int branches, int coveredBranches) {
  private static final Coverage NONE = new Coverage(0, 0, 0, 0);

  /** Not a number if there is nothing to cover. */
  public double percent() {
    return 100.0 * coveredInstructions / instructions;
  }

  public double branchPercent() {
    return 100.0 * coveredBranches / branches;
  }

  private Coverage plus(Coverage other) {
    return new Coverage(
        instructions + other.instructions,
        coveredInstructions + other.coveredInstructions,
        branches + other.branches,
        coveredBranches + other.coveredBranches);
  }

  /** Gives a model the figures of JaCoCo's XML reports. One that cannot be used is a gap. */
  public static void apply(List<Path> reports, Model model) {
    Map<String, Coverage> methods = new HashMap<>();
    for (Path report : reports) {
      try (InputStream in = Files.newInputStream(report)) {
        read(in, methods);
      } catch (IOException e) {
        model.gaps.add(DiagnosticException.of(report, "read", e).diagnostic());
      } catch (XMLStreamException | NumberFormatException e) {
        int line =
            e instanceof XMLStreamException xml && xml.getLocation() != null
                ? xml.getLocation().getLineNumber()
                : 0;
        model.gaps.add(
            Diagnostic.error(
                new Location(report, Math.max(0, line), 0),
                "this is no XML report of JaCoCo, or a damaged one; make one with 'mvn jacoco:report'"));
      }
    }
    for (CodeElement element :
        methods.isEmpty() ? List.<CodeElement>of() : model.all(Element.Kind.METHOD)) {
      CodeMethod method = (CodeMethod) element;
      for (MemberFacts body :
          Stream.concat(Stream.of(method.facts), method.lambdas.stream()).toList()) {
        Coverage found =
            methods.get(method.owner().facts.name() + '.' + body.name() + body.descriptor());
        for (CodeElement at = method; at != null && found != null; at = at.owner()) {
          at.coverage = at.coverage == null ? found : at.coverage.plus(found);
          model.covered = true;
        }
      }
    }
    if (!methods.isEmpty() && !model.covered) {
      model.gaps.add(
          Diagnostic.error(
              Location.of(reports.get(0)),
              "this report covers none of the classes that were read"));
    }
  }

  private static void read(InputStream in, Map<String, Coverage> methods)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // The report names a DTD, which must not be fetched.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs allow 100,000 entities, and each constructor's name has two.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    boolean root = true;
    String owner = "";
    Coverage sum = NONE;
    String method = "";
    while (xml.hasNext()) {
      xml.next();
      if (xml.isEndElement() && xml.getLocalName().equals("method")) {
        // Of several reports, the one that ran most.
        methods.merge(
            method,
            sum,
            (one, other) -> one.coveredInstructions >= other.coveredInstructions ? one : other);
      } else if (xml.isStartElement()) {
        if (root && !xml.getLocalName().equals("report")) {
          throw new XMLStreamException("no report", xml.getLocation());
        }
        root = false;
        switch (xml.getLocalName()) {
          case "class" -> owner = xml.getAttributeValue(null, "name");
          case "method" -> {
            method =
                owner
                    + '.'
                    + xml.getAttributeValue(null, "name")
                    + xml.getAttributeValue(null, "desc");
            sum = NONE;
          }
          case "counter" -> sum = sum.plus(counter(xml));
          default -> {}
        }
      }
    }
  }

  private static Coverage counter(XMLStreamReader xml) {
    int covered = Integer.parseInt(xml.getAttributeValue(null, "covered"));
    int all = covered + Integer.parseInt(xml.getAttributeValue(null, "missed"));
    return switch (String.valueOf(xml.getAttributeValue(null, "type"))) {
      case "INSTRUCTION" -> new Coverage(all, covered, 0, 0);
      case "BRANCH" -> new Coverage(0, 0, all, covered);
      default -> NONE;
    };
  }
}
