package dev.graft.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Progress;
import dev.graft.core.testing.TestTree;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Indexer;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openide.util.Lookup;

/**
 * A solution in a folder, with the real addins running on it. In a text, {@code ¦} is the caret.
 */
final class Bench implements AutoCloseable {
  static final String CARET = "¦";

  final Path folder;
  final TestTree booted;
  final Map<Path, Document> unsaved = new HashMap<>();

  /** A text with its selection. */
  record Place(Request request, Span selection) {
    int offset() {
      return selection.start();
    }
  }

  /** The assembly {@code core}, with tests, and {@code app}, which uses it. */
  Bench(Path root) {
    folder = root.resolve("café shop");
    booted =
        TestTree.boot(
            root.resolve("user"),
            Path.of("src/main/addin"),
            Path.of("../language/src/main/addin"),
            Path.of("../../project-system/solution/src/main/addin"));
    solution("release='17'", "");
  }

  void solution(String coreAttributes, String coreChildren) {
    write(
        "solution.xml",
        """
        <Solution format="1" name="Shop">
          <Assembly name="core" %s><Sources dir="core"/><Tests dir="test"/>%s</Assembly>
          <Assembly name="app"><Sources dir="app"/><Reference assembly="core"/></Assembly>
          <Deployment name="Client" main="app.Main"/>
        </Solution>
        """
            .formatted(coreAttributes, coreChildren));
  }

  Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    return Document.read(folder.resolve(name), UTF_8).text();
  }

  Workspace workspace() {
    return new Workspace(folder, unsaved, true);
  }

  /**
   * Writes a file whose text has a caret, or two around a selection, and indexes it as the window
   * would.
   */
  Place at(String name, String marked) {
    String text = marked.replace(CARET, "");
    int start = Math.max(0, marked.indexOf(CARET));
    int end = Math.max(start, marked.lastIndexOf(CARET) - 1);
    Path file = write(name, text);
    provider("Indexers", Indexer.class).index(workspace(), Progress.NONE);
    return new Place(
        new Request(new Document(file, text), workspace(), Progress.NONE), new Span(start, end));
  }

  /** A caret in an existing file, where {@code marked} first stands. */
  Place find(String name, String marked) {
    String text = read(name);
    int start = text.indexOf(marked.replace(CARET, ""));
    assertThat(start).as(marked).isNotNegative();
    return at(
        name,
        text.substring(0, start)
            + marked
            + text.substring(start + marked.replace(CARET, "").length()));
  }

  <T> T provider(String path, Class<T> type) {
    return booted.tree().build("/Graft/Languages/" + path, type, Lookup.EMPTY).get(0);
  }

  <T> T service(Class<T> type) {
    return booted.services().lookup(type);
  }

  /** Each as {@code text: message}. */
  List<String> problems(Place place) {
    String text = place.request().document().text();
    return provider("Checkers", Checker.class).check(place.request()).stream()
        .map(each -> text.substring(each.span().start(), each.span().end()) + ": " + each.message())
        .toList();
  }

  List<String> checkAll() {
    List<String> found = new ArrayList<>();
    provider("Checkers", Checker.class)
        .checkAll(
            workspace(),
            Progress.NONE,
            each ->
                found.add(
                    each.toString()
                        .replace(folder + File.separator, "")
                        .replace(File.separatorChar, '/')));
    return found;
  }

  Refactoring refactoring(String id) {
    List<String> ids =
        booted.tree().codons("/Graft/Languages/Refactorings").stream().map(Codon::id).toList();
    return booted
        .tree()
        .build("/Graft/Languages/Refactorings", Refactoring.class, Lookup.EMPTY)
        .get(ids.indexOf(id));
  }

  /** Answers with the proposals, but for the name, if one is given. */
  Change perform(String id, Place place, String name, String... options) {
    Answers initial = Answers.initial(refactoring(id).prepare(place.request(), place.selection()));
    Set<String> chosen = new HashSet<>(initial.options());
    chosen.addAll(List.of(options));
    return refactoring(id)
        .perform(
            place.request(),
            place.selection(),
            new Answers(
                name.isEmpty() ? initial.texts() : Map.of(Refactoring.NAME, name),
                chosen,
                initial.choices()));
  }

  /**
   * Makes a change that must have no conflicts and leave no errors, and returns its first file's
   * new text.
   */
  String apply(Change change) {
    assertThat(change.conflicts()).isEmpty();
    for (FileChange file : change.files()) {
      if (file.moves()) {
        assertThat(file.before().file().toFile().delete()).isTrue();
      }
      write(folder.relativize(file.target()).toString(), file.after().text());
    }
    String text = change.files().get(0).after().text();
    assertThat(checkAll()).as(text).noneMatch(line -> line.contains(": error: "));
    return text;
  }

  @Override
  public void close() {
    assertThat(booted.problems()).isEmpty();
    booted.close();
  }
}
