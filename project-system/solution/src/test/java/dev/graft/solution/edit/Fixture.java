package dev.graft.solution.edit;

import dev.graft.core.api.Progress;
import dev.graft.core.testing.TestTree;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEditor;
import dev.graft.solution.api.Solutions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A solution's folder, with the real loader and editor. */
final class Fixture implements AutoCloseable {
  final Path folder;
  final Path file;
  final Solutions solutions;
  private final TestTree tree;

  Fixture(Path scratch) throws IOException {
    folder = Files.createDirectories(scratch.resolve("my shop"));
    file = folder.resolve("solution.xml");
    tree = TestTree.boot(scratch.resolve("user"), Path.of("src/main/addin"));
    solutions = tree.services().lookup(Solutions.class);
  }

  Path write(String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  Solution load() {
    return solutions.load(folder, Progress.NONE).orElseThrow();
  }

  /** Each as {@code line: message}. */
  List<String> problems() {
    return load().allProblems().stream()
        .map(problem -> problem.location().line() + ": " + problem.message())
        .toList();
  }

  SolutionEditor.Change edit(Consumer<Edits> edits) {
    return tree.services().lookup(SolutionEditor.class).edit(folder, "Edit", edits, Progress.NONE);
  }

  @Override
  public void close() {
    tree.close();
  }
}
