package dev.graft.java.refactor;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.check.Problems;
import dev.graft.java.compiler.Batches;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.navigate.Overriding;
import dev.graft.java.project.Project;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Span;
import dev.graft.language.api.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * What some names refer to in some files, and the errors of those files. A survey before a change
 * and one after it show all that the change would break, whichever rule of the language is at work.
 */
final class Survey {
  /** One mention of a surveyed name. */
  record Binding(Span span, SymbolId symbol, Usage.Role role, String description) {}

  private record Place(Path file, int offset) {}

  private record Failure(int offset, String code, String message) {}

  /** What one file showed. */
  record Sheet(Document document, List<Binding> bindings, List<Failure> failures) {}

  final Overriding overriding = new Overriding();
  private final Map<Path, Sheet> sheets = new LinkedHashMap<>();
  private final Map<SymbolId, Place> declarations = new HashMap<>();
  private final Project project;
  private final Set<String> words;
  private final boolean allBodies;
  private final Progress progress;

  /**
   * Surveys these words; unless {@code allBodies}, only the bodies that hold one are analysed.
   *
   * @throws DiagnosticException naming a file that cannot be analysed
   */
  Survey(
      Project project, List<Path> files, Set<String> words, boolean allBodies, Progress progress) {
    this.project = project;
    this.words = words;
    this.allBodies = allBodies;
    this.progress = progress;
    for (Path file : files) {
      if (project.unitOf(file).level().isTooNew()) {
        throw new DiagnosticException(Location.of(file), project.unitOf(file).level().whyTooNew());
      }
    }
    Batches.analyse(
        project,
        files,
        document ->
            allBodies
                ? Skeleton.of(document.text()).keeping(body -> true)
                : Skeleton.of(document.text()).keepingWords(words),
        Compilation.Depth.ATTR,
        progress,
        this::read);
  }

  private void read(Source source) {
    List<Binding> bindings = new ArrayList<>();
    for (Mentions.Mention mention : Mentions.in(source, words::contains)) {
      Element element = mention.element();
      SymbolId symbol = SymbolId.of(source, element);
      String description =
          (Symbols.isLocal(element)
                  ? "the local "
                  : Symbols.containerOf(element).isEmpty()
                      ? ""
                      : Symbols.containerOf(element) + ".")
              + Symbols.nameOf(element)
              + (element instanceof ExecutableElement method
                  ? TypeText.parameterTypes(method)
                  : "");
      bindings.add(new Binding(mention.span(), symbol, mention.role(), description));
      if (mention.role() == Usage.Role.DECLARATION) {
        declarations.putIfAbsent(symbol, new Place(source.file(), mention.span().start()));
      }
    }
    words.forEach(word -> overriding.learn(source, word));
    List<Failure> failures =
        source.diagnostics().stream()
            .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
            .map(
                each ->
                    new Failure(
                        (int) Math.max(0, each.getPosition()),
                        each.getCode(),
                        Problems.messageOf(each)))
            .toList();
    sheets.put(source.file(), new Sheet(source.document(), bindings, failures));
  }

  Collection<Sheet> sheets() {
    return sheets.values();
  }

  boolean hasDeclaration(SymbolId symbol) {
    return declarations.containsKey(symbol);
  }

  /** The places where a word stands in broken code, so that nobody can tell what it means. */
  List<Diagnostic> unclear(String word) {
    List<Diagnostic> unclear = new ArrayList<>();
    for (Sheet sheet : sheets.values()) {
      Set<Integer> bound =
          sheet.bindings().stream().map(each -> each.span().start()).collect(Collectors.toSet());
      boolean broken =
          sheet.failures().stream()
              .anyMatch(
                  each ->
                      each.code()
                              .matches(
                                  ".*\\.(cant\\.resolve|doesnt\\.exist|cant\\.apply|expected|illegal|not\\.stmt|premature|unclosed).*")
                          && !each.message()
                              .matches(
                                  "(constructor|no suitable constructor).*")); // of a body that was
      // left out
      for (Lexer lexer = new Lexer(sheet.document().text()); broken && lexer.nextCode(); ) {
        if (lexer.is(word) && !bound.contains(lexer.start())) {
          unclear.add(
              Diagnostic.warning(
                  sheet.document().locate(lexer.start()),
                  "this '"
                      + word
                      + "' is left as it is: the file has errors, so its meaning is unknown"));
        }
      }
    }
    return unclear;
  }

  /** The errors that these changes would bring, and the names whose meaning they would change. */
  List<Diagnostic> conflicts(List<FileChange> changes) {
    Map<Path, FileChange> byFile = new HashMap<>();
    sheets.forEach((file, sheet) -> byFile.put(file, new FileChange(sheet.document(), List.of())));
    changes.stream()
        .filter(change -> sheets.containsKey(change.before().file()))
        .forEach(change -> byFile.put(change.before().file(), change));
    List<FileChange> all = sheets.keySet().stream().map(byFile::get).toList();
    Survey after =
        new Survey(
            project.after(changes),
            all.stream().map(FileChange::target).toList(),
            words,
            allBodies,
            progress);
    Set<Diagnostic> conflicts = new LinkedHashSet<>();
    for (FileChange change : all) {
      Sheet old = Objects.requireNonNull(sheets.get(change.before().file()));
      Set<String> known =
          old.failures().stream()
              .map(each -> Shifts.forward(change, each.offset()) + each.code())
              .collect(Collectors.toSet());
      for (Failure failure : Objects.requireNonNull(after.sheets.get(change.target())).failures()) {
        if (!known.contains(failure.offset() + failure.code())) {
          conflicts.add(
              Diagnostic.error(
                  old.document().locate(Shifts.back(change, failure.offset())), failure.message()));
        }
      }
    }
    if (conflicts.isEmpty()) {
      Function<SymbolId, Object> moved =
          symbol -> {
            Place place = declarations.get(symbol);
            FileChange change = place == null ? null : byFile.get(place.file());
            return place == null || change == null
                ? symbol
                : new Place(change.target(), Shifts.forward(change, place.offset()));
          };
      all.forEach(change -> rebindings(change, after, moved, conflicts));
    }
    return List.copyOf(conflicts);
  }

  private void rebindings(
      FileChange change,
      Survey after,
      Function<SymbolId, Object> moved,
      Set<Diagnostic> conflicts) {
    Function<SymbolId, Object> identity =
        symbol -> Objects.<Object>requireNonNullElse(after.declarations.get(symbol), symbol);
    Map<Integer, Binding> now = new HashMap<>();
    Objects.requireNonNull(after.sheets.get(change.target()))
        .bindings()
        .forEach(each -> now.put(each.span().start(), each));
    for (Binding was : Objects.requireNonNull(sheets.get(change.before().file())).bindings()) {
      Binding is = now.get(Shifts.forward(change, was.span().start()));
      if (is == null || was.role() == Usage.Role.IMPORT || was.role() == Usage.Role.DOCUMENTATION) {
        continue;
      }
      String problem = null;
      boolean generated =
          was.symbol().file() != null
              && !hasDeclaration(was.symbol())
              && !after.hasDeclaration(is.symbol());
      if (!generated && !moved.apply(was.symbol()).equals(identity.apply(is.symbol()))) {
        problem = "this would refer to " + is.description() + " instead of " + was.description();
      } else if (was.role() == Usage.Role.DECLARATION) {
        Set<Object> before =
            overriding.above(was.symbol()).stream().map(moved).collect(Collectors.toSet());
        problem =
            after.overriding.above(is.symbol()).stream()
                .filter(each -> !before.contains(identity.apply(each)))
                .findFirst()
                .map(each -> is.description() + " would override the method of " + each.owner())
                .orElse(null);
      }
      if (problem != null) {
        conflicts.add(Diagnostic.error(change.before().locate(was.span().start()), problem));
      }
    }
  }
}
