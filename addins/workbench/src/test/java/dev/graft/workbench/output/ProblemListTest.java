package dev.graft.workbench.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemListTest {
  @Test
  void steppingGoesOnWhileProblemsComeAndGo(@TempDir Path folder) throws IOException {
    Location place = Location.of(Files.createFile(folder.resolve("A.java")));
    Diagnostic first = Diagnostic.error(place, "first");
    Diagnostic second = Diagnostic.error(place, "second");
    Diagnostic third = Diagnostic.error(place, "third");
    ProblemList problems = new ProblemList();
    assertThat(problems.step(false)).isEmpty();
    problems.set("Build", List.of(first, second, third));
    assertThat(problems.step(false)).contains(first);

    problems.set("Editor", List.of(Diagnostic.warning(null, "nowhere")));
    assertThat(problems.step(false)).contains(second);
    problems.set("Build", List.of(first, third));
    assertThat(problems.step(false)).contains(third);
    assertThat(problems.step(false)).contains(first);
    assertThat(problems.step(true)).contains(third);
  }
}
