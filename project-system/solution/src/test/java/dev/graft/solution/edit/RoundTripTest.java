package dev.graft.solution.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Progress;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEditor;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class RoundTripTest {
  /** A solution file as somebody might have written it. */
  private static String written(Random random, String lineEnd) {
    String step = pick(random, "  ", "\t", "    ");
    StringBuilder text = new StringBuilder("<Solution format=\"1\">\n");
    for (int i = 0; i < 3; i++) {
      text.append(
          pick(
              random,
              "",
              "\n",
              step + "<!-- <Assembly name='no'/> é -->\n",
              step + "<?keep me?>\n"));
      text.append(step)
          .append(
              pick(
                      random,
                      "<Assembly name=\"a%d\"",
                      "<Assembly  name = 'a%d' x='&lt;>'",
                      "<Assembly\n name=\"&#97;%d\"")
                  .replace("%d", "" + i));
      text.append(
          pick(
              random,
              "/>",
              " />",
              "></Assembly>",
              ">\n" + step + step + "<Own><![CDATA[<a> ]]></Own>\n" + step + "</Assembly >"));
      text.append(pick(random, "\n", "  <!-- why -->\n", " \n"));
    }
    return (text + "</Solution>" + pick(random, "", "\n", "\n<!-- end -->\n"))
        .replace("\n", lineEnd);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("ab <>&\"'é€中\\\t\n$")
        .ofMaxLength(6)
        .map(text -> "x" + text + "😀");
  }

  @Property(seed = "41", tries = 60)
  void editsAreReadBackKeepTheRestAndUndoToTheSameBytes(
      @ForAll long seed, @ForAll @Size(min = 1, max = 4) List<@From("texts") String> values)
      throws IOException {
    Random random = new Random(seed);
    String lineEnd = pick(random, "\n", "\r\n");
    Charset charset =
        Charset.forName(pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
    String head =
        charset.name().startsWith("UTF")
            ? pick(random, "", "\uFEFF")
            : "<?xml version='1.0' encoding='windows-1252'?>" + lineEnd;
    String before = head + written(random, lineEnd);
    Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "round-trip");
    try (Fixture shop = new Fixture(scratch)) {
      Files.write(shop.file, before.getBytes(charset));
      RunSettings run = new RunSettings(values, values, Map.of("V", values.get(0)), "", "");
      SolutionEditor.Change added =
          shop.edit(
              edits -> {
                Address deployment =
                    edits.addDeployment(
                        edits.addFolder(Address.SOLUTION, values.get(0)), values.get(0), "");
                edits.addItem(
                    edits.addLocation(deployment.name(), "${AppDir}"), Item.ASSEMBLY, "a1");
                edits.setRun(deployment.name(), run);
              });
      String after = new String(Files.readAllBytes(shop.file), charset);
      assertThat(List.of(after.split(lineEnd, -1)))
          .containsSubsequence(before.split(lineEnd, -1))
          .noneMatch(line -> line.contains("\n"));
      assertThat(shop.load().deployment(values.get(0)).run()).isEqualTo(run);

      SolutionEditor.Change moved =
          shop.edit(
              edits -> {
                edits.move(Address.assembly("a1"), Address.folder(values.subList(0, 1)));
                edits.set(Address.assembly("a1"), "x", values.get(0));
                edits.addReference("a0", Item.ASSEMBLY, "a1", "compile");
                edits.remove(Address.assembly("a2"));
              });
      Solution solution = shop.load();
      assertThat(solution.allProblems()).isEmpty();
      assertThat(solution.folders().get(0).assemblies()).containsExactly("a1");
      assertThat(solution.assembly("a1").properties()).containsEntry("x", values.get(0));
      assertThat(new String(Files.readAllBytes(shop.file), charset).split("<!--", -1))
          .hasSameSizeAs(before.split("<!--", -1));

      moved.undo(Progress.NONE);
      added.undo(Progress.NONE);
      assertThat(shop.file).hasBinaryContent(before.getBytes(charset));
    }
  }

  @Property(seed = "42", tries = 100)
  void aFileThatIsCutOrSpoiltLoadsWithAPlaceForEachProblem(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(written(random, "\n"));
    int at = random.nextInt(text.length());
    text.replace(
        at, at + random.nextInt(12), pick(random, "", "<", "\"", "&", "<!--", "</Folder>"));
    try (Fixture shop =
        new Fixture(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "spoilt"))) {
      Files.writeString(shop.file, text);
      Solution solution = shop.load();
      assertThat(solution.allProblems())
          .allMatch(
              problem ->
                  problem.location().file().equals(shop.file) && problem.location().line() > 0);
      assertThat(solution.assemblies().isEmpty() && solution.allProblems().isEmpty()).isFalse();
    }
  }
}
