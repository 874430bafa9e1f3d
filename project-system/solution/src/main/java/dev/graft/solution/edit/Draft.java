package dev.graft.solution.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.format.EncodedText;
import dev.graft.solution.format.SolutionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The definitions that one edit has opened, and the solution that they make. */
final class Draft {
  /** {@code saved} gives what is on disk; for a new file, what it was started from. */
  private record Opened(XmlDocument document, Supplier<byte[]> saved, boolean exists) {}

  private final Path folder;
  private final Solutions solutions;
  private final Journal journal;
  private final Progress progress;
  private final Map<Path, Opened> opened = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Solution solution;

  Draft(Path folder, Solutions solutions, Journal journal, Progress progress) {
    this.folder = folder;
    this.solutions = solutions;
    this.journal = journal;
    this.progress = progress;
  }

  Path folder() {
    return folder;
  }

  Progress progress() {
    return progress;
  }

  List<String> definitionNames() {
    return solutions.definitionNames();
  }

  List<String> notes() {
    return notes;
  }

  /** For a change of files, after which the solution is read anew. */
  Journal files() {
    solution = null;
    return journal;
  }

  Solution solution() {
    save();
    if (solution == null) {
      solution =
          solutions
              .load(folder, progress)
              .orElseGet(
                  () ->
                      new Solution(
                          String.valueOf(folder.getFileName()),
                          folder,
                          List.of(),
                          List.of(),
                          List.of()));
    }
    return solution;
  }

  boolean hasSolutionFile() {
    Path file = folder.resolve(Solution.FILE_NAME);
    return opened.containsKey(file) || Files.exists(file);
  }

  /** The solution file. One that is not there yet is written only if it is changed. */
  SolutionFile solutionFile() {
    Path file = folder.resolve(Solution.FILE_NAME);
    if (!hasSolutionFile()) {
      Solution project = solution();
      XmlDocument document = new XmlDocument(new EncodedText("<Solution format=\"1\"/>\n", UTF_8));
      SolutionFile fresh = new SolutionFile(folder, document.root().set("name", project.name()));
      definitionNames().stream()
          .map(folder::resolve)
          .filter(
              definition ->
                  Files.isRegularFile(definition)
                      && (PomEdits.isPom(definition) || !project.assemblies().isEmpty()))
          .findFirst()
          .ifPresent(definition -> fresh.addProject(document.root(), definition));
      byte[] initial = document.bytes();
      opened.put(file, new Opened(document, () -> initial, false));
    }
    return new SolutionFile(folder, root(file));
  }

  Tag root(Path file) {
    return opened.computeIfAbsent(file, Draft::read).document().root();
  }

  void save() {
    for (Map.Entry<Path, Opened> entry : opened.entrySet()) {
      Opened file = entry.getValue();
      byte[] now = file.document().bytes();
      if (!Arrays.equals(now, file.saved().get())) {
        if (file.exists()) {
          files().rewrite(entry.getKey(), file.saved().get(), now);
        } else {
          files().create(entry.getKey(), now);
        }
        entry.setValue(new Opened(file.document(), () -> now, true));
      }
    }
  }

  private static Opened read(Path file) {
    try {
      byte[] bytes = EncodedText.bytesOf(file);
      XmlElement root = XmlElement.read(file);
      if (file.endsWith(Solution.FILE_NAME)) {
        SolutionReader.checkFormat(root);
      }
      if (Arrays.equals(bytes, EncodedText.bytesOf(file))) {
        XmlDocument document = new XmlDocument(EncodedText.decode(bytes));
        if (!Arrays.equals(document.bytes(), bytes)) {
          throw new DiagnosticException(
              Location.of(file), "saving would change its encoding; edit it by hand");
        }
        return new Opened(document, () -> bytes, true);
      }
      throw new DiagnosticException(Location.of(file), "another program is writing it; try again");
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }
}
