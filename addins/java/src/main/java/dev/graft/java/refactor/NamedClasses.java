package dev.graft.java.refactor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.symbol.Symbols;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Request;
import dev.graft.language.api.TextEdit;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/**
 * Follows a class to its new binary name in the solution file, addin manifests, POMs and service
 * files.
 */
record NamedClasses(Request request, Source source, TypeElement type, String newName) {
  private static final Set<String> OUTPUT_FOLDERS =
      Set.of("target", "build", "out", "node_modules");
  private static final Pattern ADDIN_ROOT = Pattern.compile("<AddIn[\\s>]");

  void addTo(List<FileChange> changes, List<Diagnostic> conflicts) {
    Path folder = source.project().solution().map(Solution::folder).orElse(null);
    String old = source.elements().getBinaryName(type).toString();
    String top = Symbols.outermost(type).getQualifiedName().toString();
    boolean shared =
        source.project().units().stream()
                .flatMap(unit -> source.project().declaring(unit, top).stream())
                .map(Summary::file)
                .distinct()
                .count()
            > 1;
    for (Path file : folder == null ? List.<Path>of() : candidates(folder)) {
      Document document = request.workspace().read(file, UTF_8);
      List<TextEdit> edits = edits(document, old);
      String name = String.valueOf(file.getFileName());
      boolean moves = isServiceFile(file) && (name + "$").startsWith(old + "$");
      if (edits.isEmpty() && !moves) {
        continue;
      }
      if (shared) {
        conflicts.add(
            Diagnostic.warning(
                document.locate(edits.isEmpty() ? 0 : edits.get(0).span().start()),
                "this is left as it is: several assemblies have a class " + top));
        continue;
      }
      // The nested classes of one that moves may have changed this file already.
      FileChange earlier =
          changes.stream()
              .filter(each -> each.before().file().equals(file))
              .findFirst()
              .orElse(new FileChange(document, List.of()));
      changes.remove(earlier);
      edits.addAll(earlier.edits());
      changes.add(
          new FileChange(
              document,
              edits,
              moves
                  ? Rename.vacant(file, file.resolveSibling(newName + name.substring(old.length())))
                  : earlier.target()));
    }
  }

  private List<TextEdit> edits(Document document, String old) {
    String name = String.valueOf(document.file().getFileName());
    boolean isManifest =
        name.endsWith(".addin")
            || (name.endsWith(".xml") && ADDIN_ROOT.matcher(document.text()).find());
    // A name without a package could be any word, unless its attribute is known to hold classes.
    String before =
        isManifest
            ? (old.contains(".") ? "=\\s*[\"']" : "\\b(?:class|type)\\s*=\\s*[\"']")
            : name.equals(Solution.FILE_NAME)
                ? "\\bmain\\s*=\\s*[\"']"
                : name.equals("pom.xml")
                    ? "<(?:[\\w.]*[mM]ainClass|Main-Class)>"
                    : name.equals("MANIFEST.MF")
                        ? "(?m)^Main-Class:"
                        : isServiceFile(document.file()) ? "(?m)^" : null;
    List<TextEdit> edits = new ArrayList<>();
    if (before != null) {
      Pattern.compile(before + "\\s*(" + Pattern.quote(old) + ")(?![\\p{L}\\p{N}_.])")
          .matcher(document.text())
          .results()
          .forEach(found -> edits.add(new TextEdit(found.start(1), found.end(1), newName)));
    }
    return edits;
  }

  private static boolean isServiceFile(Path file) {
    return file.getParent() != null && file.getParent().endsWith(Path.of("META-INF", "services"));
  }

  private List<Path> candidates(Path root) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              request.progress().checkCancelled();
              String name = String.valueOf(folder.getFileName());
              return !folder.equals(root) && (name.startsWith(".") || OUTPUT_FOLDERS.contains(name))
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String name = file.toString();
              if (attributes.isRegularFile()
                  && attributes.size() <= 16 << 20
                  && (name.endsWith(".addin")
                      || name.endsWith(".xml")
                      || file.endsWith("MANIFEST.MF")
                      || isServiceFile(file))) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw DiagnosticException.of(root, "read", e);
    }
    Collections.sort(files);
    return files;
  }
}
