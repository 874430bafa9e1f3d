package benchmark;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Parameters;

/** For the script {@code build}: edits a marked method and builds, and prints the milliseconds. */
final class WarmBuild implements Callable<Integer> {
  private static final int WARM_UP = 10;
  private static final int MEASURED = 15;

  @Parameters(index = "0")
  private Path folder;

  @Parameters(index = "1")
  private Path source;

  private final Solutions solutions;
  private final Builder builder;
  private final Trust trust;

  WarmBuild(Solutions solutions, Builder builder, Trust trust) {
    this.trust = trust;
    this.solutions = solutions;
    this.builder = builder;
  }

  @Override
  public Integer call() throws IOException {
    trust.consent(folder);
    for (int round = -WARM_UP; round < MEASURED; round++) {
      String number = "/*edit*/" + System.nanoTime();
      Files.writeString(source, Files.readString(source).replaceFirst("/\\*edit\\*/\\d+", number));
      long start = System.nanoTime();
      Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
      Report report = builder.build(solution, solution.targets(), Progress.NONE);
      long millis = (System.nanoTime() - start) / 1_000_000;
      if (report.outcome() != Report.Outcome.DONE
          || report.steps().stream().noneMatch(step -> step.detail().contains("source"))) {
        throw new IllegalStateException("the edit was not built: " + report);
      }
      if (round >= 0) {
        System.out.println(millis);
      }
    }
    return 0;
  }
}
