package dev.graft.forms.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.forms.Bench;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Presets;
import dev.graft.forms.model.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A solution's code runs only when it is trusted, and its faults cost one component each. */
class LiveFormTest {
  @TempDir Path folder;

  private static Node formOf(Node... children) {
    return Node.of(Node.FORM, "javax.swing.JPanel").withChildren(List.of(children));
  }

  @Test
  void ownComponentsNeedTrustAndMayThrow() throws IOException {
    String start = "package own; public class %s extends javax.swing.JLabel { %s }";
    Bench.compile(
        folder,
        Map.of(
            "Good",
                start.formatted(
                    "Good",
                    "static { System.setProperty(\"own.ran\", \"yes\"); } public Good() { javax.swing.UIManager.put(\"own\", this); }"),
            "Throws",
                start.formatted(
                    "Throws",
                    "public Throws() { throw new IllegalStateException(\"no database\"); }"),
            "Smears",
                start.formatted(
                    "Smears",
                    "protected void paintComponent(java.awt.Graphics g) { throw new AssertionError(\"no ink\"); }")));
    Node form =
        formOf(
            Node.of("good", "own.Good").with("text", Value.of("Hi")),
            Node.of("a", "own.Throws"),
            Node.of("b", "own.Smears"));

    try (Classes classes = new Classes(List.of(folder), false, () -> {})) {
      assertThat(new LiveForm(form, false, classes, "/", new JPanel()).problems("good").get(""))
          .contains("until you trust");
      assertThat(System.getProperty("own.ran")).isNull();
    }
    try (Classes classes = new Classes(List.of(folder), true, () -> {})) {
      LiveForm live =
          Look.METAL.during(classes, () -> new LiveForm(form, false, classes, "/", new JPanel()));
      assertThat(((JLabel) live.instance("good").orElseThrow()).getText()).isEqualTo("Hi");
      assertThat(live.problems("a").get("")).contains("no database");
      assertThat(live.problems("b").get("")).contains("no ink");
      assertThat(live.surface().getComponents()).hasSize(3);
      assertThat(UIManager.get("own")).isNull();
    }
  }

  @Test
  void ofTheJdkOnlyPlainValuesAreMade() {
    Path file = folder.resolve("made");
    Node form =
        formOf(
            Presets.swing("JLabel")
                .with("name", Value.create("java.io.FileWriter", file.toString())));
    try (Classes classes = new Classes(List.of(), true, () -> {})) {
      assertThat(
              new LiveForm(form, false, classes, "/", new JPanel()).problems("label1").get("name"))
          .contains("does not run");
    }
    assertThat(file).doesNotExist();
  }
}
