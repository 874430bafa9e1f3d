package dev.graft.assist.change;

import dev.graft.assist.Questions;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Solution;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;

/** Makes a refactoring of a file's renaming or moving in the Solution Explorer. */
record FileMover(Solution solution, Questions questions, Refactorings refactorings)
    implements BiFunction<Path, Path, CompletionStage<Boolean>> {
  /** False if no refactoring brings the file to that very place. */
  @Override
  public CompletionStage<Boolean> apply(Path from, Path to) {
    CompletableFuture<Boolean> taken = new CompletableFuture<>();
    Workspace workspace = questions.workspace();
    Charset charset = solution.sourceSet(solution.targetsOf(from).get(0)).compiler().encoding();
    questions.run(
        "Following " + from.getFileName(),
        progress -> {
          Request request = new Request(workspace.read(from, charset), workspace, progress);
          return to.resolveSibling("").equals(from.getParent())
              ? rename(request, to)
              : move(request, to);
        },
        change -> {
          Optional<Change> fitting =
              change.filter(
                  all ->
                      all.files().stream()
                          .anyMatch(
                              file ->
                                  file.before().file().equals(from) && file.target().equals(to)));
          taken.complete(fitting.isPresent());
          fitting.ifPresent(refactorings::finish);
        },
        refusal -> taken.complete(false));
    return taken;
  }

  /** Renames the type that the file is named after. */
  private Optional<Change> rename(Request request, Path to) {
    Path from = request.document().file();
    return questions.languages().of(Outliner.class, from).stream()
        .flatMap(outliner -> outliner.ask(it -> it.outline(request)).stream())
        .filter(node -> node.symbol().kind().isType() && node.symbol().name().equals(stem(from)))
        .findFirst()
        .flatMap(type -> perform("Rename", request, type.name(), stem(to)));
  }

  private Optional<Change> move(Request request, Path to) {
    Path folder = to.resolveSibling("");
    return solution.targetsOf(to).stream()
        .flatMap(target -> solution.sourceSet(target).sources().stream())
        .filter(files -> folder.startsWith(files.folder()))
        .findFirst()
        .map(files -> files.folder().relativize(folder).toString().replace(File.separatorChar, '.'))
        .flatMap(name -> perform("Move", request, Span.at(0), name));
  }

  private Optional<Change> perform(String id, Request request, Span selection, String name) {
    Answers answers = new Answers(Map.of(Refactoring.NAME, name), Set.of(), Map.of());
    return questions.languages().of(Refactoring.class, request.document().file()).stream()
        .filter(provider -> provider.codon().id().equals(id))
        .findFirst()
        .map(provider -> provider.ask(it -> it.perform(request, selection, answers)));
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
