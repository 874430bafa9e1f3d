package dev.graft.git.members;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Problem;
import dev.graft.language.api.SyntaxTree;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft diff}. */
final class DiffCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD.java", description = "The older version.")
  private @Nullable Path older;

  @Parameters(index = "1", paramLabel = "NEW.java", description = "The newer version.")
  private @Nullable Path newer;

  @Option(names = "--json", description = "Print the changes as JSON.")
  private boolean json;

  private final Invocation invocation;
  private final Languages languages;

  DiffCommand(Invocation invocation, Languages languages) {
    this.invocation = invocation;
    this.languages = languages;
  }

  @Override
  public Integer call() {
    List<MemberDiff.Entry> entries =
        MemberDiff.between(
            parse(Objects.requireNonNull(older)), parse(Objects.requireNonNull(newer)));
    if (json) {
      invocation.out().println(Json.write(entries.stream().map(DiffCommand::toJson).toList()));
    } else {
      entries.forEach(invocation.out()::println);
    }
    return 0;
  }

  private SyntaxTree parse(Path file) {
    Grammar grammar = FileMerge.requireJava(languages);
    SyntaxTree tree = grammar.parse(Document.read(file, UTF_8));
    if (!tree.errors().isEmpty()) {
      Problem error = tree.errors().get(0);
      throw new DiagnosticException(
          tree.document().locate(error.span().start()),
          "its members cannot be told: " + error.message());
    }
    return tree;
  }

  private static Map<String, Object> toJson(MemberDiff.Entry entry) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("changes", entry.events().stream().map(MemberDiff.Event::label).toList());
    json.put("kind", entry.member().kind());
    Optional.ofNullable(entry.older()).ifPresent(member -> json.put("old", member.path()));
    Optional.ofNullable(entry.newer()).ifPresent(member -> json.put("new", member.path()));
    return json;
  }
}
