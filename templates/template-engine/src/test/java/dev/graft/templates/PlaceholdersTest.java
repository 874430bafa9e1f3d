package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import dev.graft.core.api.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlaceholdersTest {
  private static String fill(String file, String text, String value) {
    return Placeholders.fill(
        text,
        Map.of("name", value),
        Placeholders.escaping(file),
        new Location(Path.of(file), 1, 1));
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "\\",
            "\"",
            "'",
            "<",
            "&",
            "]]>",
            "*/",
            "--",
            "=",
            ":",
            "#",
            "$1",
            "\\u000a",
            "é",
            "日",
            "a",
            "a b",
            "{{name}}",
            "{{open}}",
            "{")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "5", tries = 200)
  void aValueReadsBackFromXmlAndProperties(@ForAll("awkward") String value) throws Exception {
    org.w3c.dom.Element root =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    fill("a.xml", "<a b='{{name}}'>{{name}}</a>", value).getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(List.of(root.getAttribute("b"), root.getTextContent())).containsOnly(value);
    Properties properties = new Properties();
    properties.load(
        new ByteArrayInputStream(fill("a.properties", "key={{name}}", value).getBytes(UTF_8)));
    assertThat(properties.getProperty("key")).isEqualTo(value);
  }

  @Property(seed = "5", tries = 60)
  void aValueStaysInItsJavaStringOrComment(@ForAll("awkward") String value) throws IOException {
    String source = fill("A.java", "/** {{name}} */ class A { String s = \"{{name}}\"; }", value);
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, errors, null, null, List.of(file));
    ClassTree type = (ClassTree) task.parse().iterator().next().getTypeDecls().get(0);
    assertThat(errors.getDiagnostics()).isEmpty();
    assertThat(
            ((LiteralTree) ((VariableTree) type.getMembers().get(0)).getInitializer()).getValue())
        .isEqualTo(value);
  }

  @Property(seed = "5", tries = 200)
  void aQuotedTextFillsToItself(@ForAll("awkward") String text) {
    assertThat(fill("a.txt", Placeholders.quote(text), "other")).isEqualTo(text);
  }
}
