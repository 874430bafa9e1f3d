package dev.graft.java.navigate;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.index.Summary;
import dev.graft.java.library.ClassFile;
import dev.graft.java.library.ClassHeader;
import dev.graft.java.library.TypeNames;
import dev.graft.java.project.Project;
import dev.graft.java.symbol.SymbolId;
import dev.graft.language.api.CamelHumps;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds types and members by some of their letters: the project's, and the types of its libraries.
 */
final class SymbolSearch {
  private record Match(int rank, String name, Supplier<Optional<Symbol>> symbol) {}

  private final String typed;
  private final String qualifier;
  private final List<Match> matches = new ArrayList<>();

  /** What stands before a dot in the query must be a part of the container's name. */
  SymbolSearch(String query) {
    int dot = Math.max(query.lastIndexOf('.'), query.lastIndexOf('#'));
    typed = query.substring(dot + 1).strip();
    qualifier = query.substring(0, Math.max(0, dot)).strip().toLowerCase(Locale.ROOT);
  }

  List<Symbol> in(Project project, boolean typesOnly, int limit, Progress progress) {
    List<Summary> files = project.files();
    for (Summary file : files) {
      progress.checkCancelled();
      for (Summary.Declaration each : file.declarations()) {
        int quality =
            (each.kind().isType() || !typesOnly) && each.kind() != Kind.CONSTRUCTOR
                ? CamelHumps.quality(typed, each.name())
                : 0;
        if (quality > 0 && isIn(file.containerOf(each))) {
          matches.add(
              new Match(
                  10 * quality + (each.kind().isType() ? 18 : 16),
                  each.name(),
                  () -> Optional.of(symbol(file, each))));
        }
      }
    }
    if (!typed.isEmpty() && !files.isEmpty()) {
      for (ClassFile compiled :
          project
              .libraries()
              .libraryTypes()
              .matching(typed.charAt(0), name -> CamelHumps.quality(typed, name) > 1)) {
        String name = TypeNames.simpleName(compiled.binaryName());
        if (isIn(compiled.binaryName())) {
          matches.add(
              new Match(
                  10 * CamelHumps.quality(typed, name)
                      + (compiled.binaryName().matches("java\\.(lang|util|io)\\.\\w+") ? 1 : 0),
                  name,
                  () -> symbol(compiled, name, project.libraries().definition())));
        }
      }
    }
    matches.sort(
        Comparator.comparingInt(Match::rank)
            .reversed()
            .thenComparingInt(match -> match.name().length())
            .thenComparing(Match::name));
    List<Symbol> found = new ArrayList<>();
    for (int i = 0; i < matches.size() && found.size() < limit; i++) {
      matches.get(i).symbol().get().ifPresent(found::add);
    }
    return found;
  }

  private boolean isIn(String container) {
    return qualifier.isEmpty() || container.toLowerCase(Locale.ROOT).contains(qualifier);
  }

  private static Symbol symbol(Summary file, Summary.Declaration declaration) {
    Location location = new Location(file.file(), declaration.line(), declaration.column());
    return new Symbol(
        declaration.name(),
        declaration.kind(),
        Set.of(),
        declaration.parameters(),
        file.containerOf(declaration),
        location,
        Keys.ofPlace(location));
  }

  private static Optional<Symbol> symbol(ClassFile compiled, String name, Path folder) {
    String binary = compiled.binaryName();
    SymbolId id = new SymbolId(SymbolId.Sort.TYPE, binary, name, List.of(), null, -1);
    String container =
        binary.substring(0, Math.max(0, binary.length() - name.length() - 1)).replace('$', '.');
    return ClassHeader.of(compiled)
        .filter(ClassHeader::isPublic)
        .map(
            header ->
                new Symbol(
                    name,
                    header.kind(),
                    Set.of(),
                    "",
                    container,
                    null,
                    id.encode() + "\n" + folder));
  }
}
