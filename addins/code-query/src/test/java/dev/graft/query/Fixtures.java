package dev.graft.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.lang.Queries;
import dev.graft.query.service.Analysis;
import dev.graft.query.service.Inputs;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles small programs, and reads them as the commands do. */
public final class Fixtures {
  private static final Pattern REPEAT = Pattern.compile("\\{\\{(\\d+): (.*?)}}");

  private Fixtures() {}

  /**
   * Each source starts with its package. {@code {{3: int f#;}}} stands for three numbered lines.
   */
  public static Path compile(Path classes, List<String> options, List<String> sources) {
    List<JavaFileObject> files = new ArrayList<>();
    for (String source : sources) {
      String text =
          REPEAT
              .matcher(source)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          IntStream.range(0, Integer.parseInt(found.group(1)))
                              .mapToObj(i -> found.group(2).replace("#", String.valueOf(i)))
                              .collect(Collectors.joining("\n"))));
      String name = text.replaceFirst("(?s).*?(?:class|interface|enum|record) (\\w+).*", "$1");
      files.add(
          new SimpleJavaFileObject(
              URI.create("memory:/" + files.size() + "/" + name + ".java"),
              JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean lenient) {
              return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
              return !simpleName.endsWith("-info");
            }
          });
    }
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-g", "-nowarn", "-d", classes.toString()));
    arguments.addAll(options);
    StringWriter errors = new StringWriter();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, arguments, null, files)
                .call())
        .as("%s", errors)
        .isTrue();
    return classes;
  }

  public static Path compile(Path classes, String... sources) {
    return compile(classes, List.of(), List.of(sources));
  }

  public static Inputs inputs(Path... paths) {
    Inputs inputs = new Inputs();
    Stream.of(paths).forEach(inputs::add);
    return inputs;
  }

  /** With the rules file beside the first input, if there is one. */
  public static Analysis read(Path... paths) {
    return read(inputs(paths), paths[0].resolveSibling("graft.rules"), null, List.of());
  }

  public static Analysis read(Inputs inputs, Path rules, Inputs baseline, List<Path> coverage) {
    return new Analysis(
        new Queries(),
        inputs,
        new Analysis.Options("test", rules, baseline, coverage, Duration.ofSeconds(60)),
        Progress.NONE);
  }

  /** Each row in words, its cells separated by bars. */
  public static List<String> rows(Analysis code, String query) {
    return code.query(query, Progress.NONE).rows().stream()
        .map(row -> row.stream().map(Answer::text).collect(Collectors.joining(" | ")))
        .toList();
  }
}
