package dev.graft.forms.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.forms.Bench;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Spot;
import dev.graft.forms.model.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Handwritten code is never lost, wherever it stands. */
class FormSourceTest {
  @TempDir Path folder;

  private static Bench frameWithButton() throws IOException {
    Bench bench = new Bench(Bench.template("frame", "Login"), UTF_8);
    bench.add("JButton");
    bench.actions.openUsualHandler(bench.design.selected());
    bench.type(
        "ActionEvent event) {\n        \n",
        "ActionEvent event) {\n        button1.setText(\"button1\"); // mine\n");
    return bench;
  }

  @Test
  void theTemplatesAreFormsThatOpeningLeavesAlone() throws IOException {
    for (String id : List.of("frame", "dialog", "panel")) {
      String source = Bench.template(id, "Sample");
      Bench bench = new Bench(source, UTF_8);
      assertThat(bench.design.source().isEditedByHand()).as(id).isFalse();
      assertThat(bench.design.edit(form -> form)).isTrue();
      assertThat(bench.text).isEqualTo(source);
    }
  }

  @Test
  void aHandlerSurvivesMovingCuttingAndRenaming() throws IOException {
    Bench bench = frameWithButton();
    bench.add("JPanel");
    bench.actions.move("button1", Spot.last("panel1", Place.Cell.at(0, 0)));
    String cut = bench.actions.copy().orElseThrow();
    assertThat(bench.actions.delete()).containsExactly("button1");
    bench.actions.paste(cut);
    bench.actions.rename("button1", "ok");

    assertThat(bench.text)
        .contains(
            "ok.setText(\"button1\"); // mine",
            "ok.addActionListener(this::button1ActionPerformed);",
            "panel1.add(ok, cell);");
    Bench.compile(folder, Map.of("Login", bench.text));
  }

  @Test
  void aHandEditIsNoticedAndKeptOrDiscarded() throws IOException {
    Bench bench = frameWithButton();
    String before = bench.text;
    Runnable byHand =
        () -> {
          bench.type(
              "setText(\"Button\");",
              "setText(\"Go\"); // why\n        if (count > 0) { button1.doClick(); }");
          bench.type(
              "    private void initComponents",
              "    /** Mine. */\n    private int count;\n    private void initComponents");
        };
    byHand.run();
    assertThat(bench.design.source().isEditedByHand()).isTrue();
    assertThat(bench.add("JLabel")).isFalse();
    bench.design.discardHandEdit();
    assertThat(bench.text).isEqualTo(before);

    byHand.run();
    bench.design.keepHandEdit();
    assertThat(bench.add("JLabel")).isTrue();
    assertThat(bench.design.form().get("button1").text("text")).contains("Go");
    assertThat(bench.text)
        .containsSubsequence(
            "/** Mine. */",
            "private int count;",
            "// <designer",
            FormWriter.KEPT,
            "// why",
            "if (count > 0) { button1.doClick(); }");
    Bench.compile(folder, Map.of("Login", bench.text));
  }

  @Test
  void weightsThatTheDesignerCannotShowStayAsCode() throws IOException {
    Bench bench = frameWithButton();
    bench.type("columnWeights = new double[] {0, 0.0001}", "columnWeights = new double[] {0.3}");
    bench.design.keepHandEdit();
    assertThat(bench.text)
        .containsSubsequence(
            FormWriter.KEPT,
            "contentPanel.getLayout();",
            "grid.columnWeights = new double[] {0.3};");
    Bench.compile(folder, Map.of("Login", bench.text));
  }

  @Test
  void formattingAndRenamingAreNoHandEditsButAValueIs() throws IOException {
    Bench bench = frameWithButton();
    bench.type("    ", "\t");
    bench.type("button1", "okButton");
    assertThat(bench.design.source().isEditedByHand()).isFalse();
    bench.add("JLabel");
    assertThat(bench.text).contains("\n\t\tlabel1.setText").doesNotContain("    ");
    bench.type("gridy = 1", "gridy = 2");
    assertThat(bench.design.source().isEditedByHand()).isTrue();
  }

  @Test
  void importsComeAndGoAndNeverCaptureAName() throws IOException {
    Bench bench = frameWithButton();
    bench.type("    public Login", "    static class JLabel {}\n\n    public Login");
    bench.add("JLabel");
    bench.add("JSlider");
    assertThat(bench.text).contains("new javax.swing.JLabel()", "import javax.swing.JSlider;");
    bench.actions.delete();
    assertThat(bench.text).doesNotContain("JSlider");
    Bench.compile(folder, Map.of("Login", bench.text));
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
    String source = Bench.template("frame", "Login");
    Map.of(
            source.replace("format=\"1\"", "format=\"2\""),
            "reads format 1",
            source.replace("pack();", "pack("),
            "syntax error",
            source.replace("// </designer>", ""),
            "has 0",
            source.replace("void initComponents", "void other"),
            "private void initComponents()",
            source.replace(" extends JFrame", ""),
            "extends a frame")
        .forEach(
            (broken, cause) -> {
              Bench bench = new Bench(broken, UTF_8);
              assertThat(bench.design.unreadable().orElseThrow()).hasMessageContaining(cause);
              assertThat(bench.add("JLabel")).isFalse();
              assertThat(bench.text).isEqualTo(broken);
            });
  }

  @Test
  void aMissingComponentKeepsItsSettings() throws IOException {
    Bench bench = frameWithButton();
    bench.type("import javax.swing.JButton;", "import org.gone.JButton;");
    assertThat(bench.design.picture().orElseThrow().live().problems("button1").get(""))
        .contains("org.gone.JButton was not found");
    assertThat(bench.add("JLabel")).isTrue();
    assertThat(bench.text)
        .contains(
            "import org.gone.JButton;",
            "button1.setText(\"Button\");",
            "button1.addActionListener");
  }

  @Test
  void aValueThatAComponentRejectsIsNotStored() throws IOException {
    Bench bench = frameWithButton();
    bench.add("JComboBox");
    bench.actions.set(List.of("comboBox1"), "selectedIndex", Value.of(7));
    assertThat(bench.design.complaint()).contains("comboBox1 rejects", "out of bounds");
    assertThat(bench.text).doesNotContain("setSelectedIndex");
  }
}
