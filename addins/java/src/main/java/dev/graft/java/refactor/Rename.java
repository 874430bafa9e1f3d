package dev.graft.java.refactor;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.project.Unit;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Words;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Input;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/** Renames a type, a member or a variable, with all that must keep the same name. */
public record Rename(Analyses analyses) implements Refactoring {
  private static final List<String> ACCESSOR_PREFIXES = List.of("get", "set", "is", "with");

  @Override
  public List<Input> prepare(Request request, Span selection) {
    String name =
        analyses.ask(request, source -> target(source, selection).getSimpleName().toString());
    return List.of(
        new Input.Text(NAME, "New name", name),
        new Input.Option(MENTIONS, "Also in comments and strings", false));
  }

  private static Element target(Source source, Span selection) {
    Location place = source.locate(selection.start());
    Element element =
        Mentions.at(source, selection.start())
            .map(Mentions.Mention::element)
            .filter(each -> each.getKind() != ElementKind.CONSTRUCTOR)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        place, "there is no name here that is known and can be changed"));
    if (element instanceof PackageElement || element instanceof ModuleElement) {
      throw new DiagnosticException(
          place, "a package or a module cannot be renamed; move its classes instead");
    }
    if (SymbolId.of(source, element).file() == null
        || source.unit().origin() == Unit.Origin.LIBRARY) {
      throw new DiagnosticException(
          place, element.getSimpleName() + " is declared in a library, so it cannot be renamed");
    }
    return Symbols.representative(element);
  }

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    String name = Words.checked(answers.text(NAME));
    return analyses.working(
        () -> {
          Source source =
              Compilation.whole(
                  analyses.projects().exact(request), request.document(), request.progress());
          Element element = target(source, selection);
          if (element.getSimpleName().contentEquals(name)) {
            throw new DiagnosticException(
                source.locate(selection.start()), "it is called " + name + " already");
          }
          return rename(request, source, element, name, answers.option(MENTIONS));
        });
  }

  private static Change rename(
      Request request, Source source, Element element, String name, boolean inProse) {
    SymbolId symbol = SymbolId.of(source, element);
    Map<String, String> names = namesFor(source, element, name);
    boolean confined = isConfined(element);
    Survey survey = survey(source, element, names, request.progress());
    Set<SymbolId> family = familyOf(symbol, survey, source);
    Predicate<SymbolId> renamed =
        each ->
            family.contains(each)
                || (names.size() > 1
                    && names.containsKey(each.name())
                    && (each.owner() + "$").startsWith(symbol.owner() + "$")
                    && !survey.hasDeclaration(each));
    List<FileChange> changes = new ArrayList<>();
    for (Survey.Sheet sheet : survey.sheets()) {
      List<TextEdit> edits = edits(sheet, renamed, names);
      Path file = sheet.document().file();
      boolean home = file.equals(symbol.file());
      if (inProse && (home || !(confined || Symbols.isPrivate(element)))) {
        edits.addAll(
            prose(
                sheet,
                symbol.name(),
                name,
                confined
                    ? extent(source, element)
                    : new Span(0, sheet.document().text().length())));
      }
      boolean follows =
          home
              && element instanceof TypeElement type
              && type.getNestingKind() == NestingKind.TOP_LEVEL
              && String.valueOf(file.getFileName()).equals(symbol.name() + ".java");
      if (!edits.isEmpty()) {
        changes.add(
            home ? 0 : changes.size(),
            new FileChange(
                sheet.document(),
                edits,
                follows ? vacant(file, file.resolveSibling(name + ".java")) : file));
      }
    }
    List<Diagnostic> conflicts =
        new ArrayList<>(confined ? List.of() : survey.unclear(symbol.name()));
    conflicts.addAll(survey.conflicts(changes));
    if (element instanceof TypeElement type && !symbol.isLocal()) {
      String stem = symbol.owner().substring(0, symbol.owner().length() - symbol.name().length());
      new NamedClasses(request, source, type, stem + name).addTo(changes, conflicts);
    }
    return new Change("Rename " + symbol.name() + " to " + name, changes, conflicts);
  }

  /** Whether only the code beside it can name it. */
  private static boolean isConfined(Element element) {
    return Symbols.isVariable(element) || element instanceof TypeParameterElement;
  }

  private static Survey survey(
      Source source, Element element, Map<String, String> names, Progress progress) {
    SymbolId symbol = SymbolId.of(source, element);
    Set<String> words = new HashSet<>(names.keySet());
    words.addAll(names.values());
    ElementKind owner = Symbols.ownerOf(element).getKind();
    // A class that has neither word may still inherit the method, or give an annotation its "value"
    // unnamed.
    boolean inherited =
        !Symbols.isStatic(element)
            && (element instanceof ExecutableElement
                || (element.getKind().isField() && owner == ElementKind.RECORD));
    List<Path> files =
        isConfined(element)
            ? List.of(source.file())
            : source.project().files().stream()
                .filter(
                    file ->
                        words.stream().anyMatch(file::mentions)
                            || (inherited
                                && !symbol.isLocal()
                                && file.mentions(symbol.ownerName())))
                .map(Summary::file)
                .toList();
    return new Survey(
        source.project(),
        files,
        words,
        inherited && owner == ElementKind.ANNOTATION_TYPE,
        progress);
  }

  private static Set<SymbolId> familyOf(SymbolId symbol, Survey survey, Source source) {
    Set<SymbolId> family = survey.overriding.family(symbol);
    for (SymbolId member : family) {
      if (!survey.hasDeclaration(member)) {
        throw new DiagnosticException(
            Location.of(source.file()),
            member.equals(symbol)
                ? symbol.name() + " is not written in the source, so it cannot be renamed"
                : symbol.name()
                    + " must keep its name, since it overrides the method of "
                    + member.owner()
                    + (member.file() == null ? ", which is in a library" : ", which is generated"));
      }
    }
    return family;
  }

  /**
   * The new name by the old; for a field under Lombok also those of the accessors that it writes.
   */
  private static Map<String, String> namesFor(Source source, Element element, String name) {
    String old = element.getSimpleName().toString();
    Map<String, String> names = new HashMap<>(Map.of(old, name));
    if (element.getKind() == ElementKind.FIELD && source.unit().processors().hasLombok()) {
      ACCESSOR_PREFIXES.forEach(
          prefix -> names.put(prefix + Words.capitalize(old), prefix + Words.capitalize(name)));
    }
    return names;
  }

  /**
   * Refuses to move a file onto another. Where case does not count, the target may be the file
   * itself.
   */
  static Path vacant(Path file, Path target) {
    try {
      if (Files.exists(target) && !(Files.exists(file) && Files.isSameFile(file, target))) {
        throw new DiagnosticException(Location.of(target), "this file exists already");
      }
      return target;
    } catch (IOException e) {
      throw DiagnosticException.of(target, "read", e);
    }
  }

  private static List<TextEdit> edits(
      Survey.Sheet sheet, Predicate<SymbolId> renamed, Map<String, String> names) {
    String text = sheet.document().text();
    List<TextEdit> edits = new ArrayList<>();
    sheet.bindings().stream()
        .collect(Collectors.groupingBy(Survey.Binding::span))
        .forEach(
            (span, bindings) -> {
              String name = names.get(text.substring(span.start(), span.end()));
              if (name == null
                  || bindings.stream().map(Survey.Binding::symbol).noneMatch(renamed)) {
                return;
              }
              if (bindings.stream().map(Survey.Binding::symbol).allMatch(renamed)) {
                edits.add(new TextEdit(span, name));
              } else {
                // A static import that other overloads still need.
                int start = text.lastIndexOf("import", text.lastIndexOf("static", span.start()));
                edits.add(
                    new TextEdit(
                        Span.at(text.indexOf(';', span.end()) + 1),
                        "\n" + text.substring(start, span.start()) + name + ";"));
              }
            });
    return edits;
  }

  /** The member that declares a variable, with its Javadoc. */
  private static Span extent(Source source, Element variable) {
    TreePath declaration = Objects.requireNonNull(source.declarationOf(variable));
    TreePath member =
        declaration.getParentPath().getLeaf() instanceof ClassTree
            ? declaration.getParentPath()
            : Objects.requireNonNullElse(Scopes.memberAt(declaration), declaration);
    Span span = source.span(member.getLeaf());
    int comment =
        source.trees().getDocComment(member) == null
            ? -1
            : source.text().lastIndexOf("/**", span.start());
    return new Span(comment < 0 ? span.start() : comment, span.end());
  }

  private static List<TextEdit> prose(Survey.Sheet sheet, String old, String name, Span within) {
    Set<Integer> bound =
        sheet.bindings().stream().map(each -> each.span().start()).collect(Collectors.toSet());
    List<TextEdit> edits = new ArrayList<>();
    for (Lexer lexer = new Lexer(sheet.document().text(), within.start());
        lexer.next() && lexer.start() < within.end(); ) {
      String token =
          lexer.token() == Lexer.Token.COMMENT
                  || (lexer.token() == Lexer.Token.STRING && lexer.text().startsWith("\""))
              ? lexer.text()
              : "";
      for (int at = Lexer.find(token, old, 0); at >= 0; at = Lexer.find(token, old, at + 1)) {
        if (!bound.contains(lexer.start() + at) && "\\@".indexOf(token.charAt(at - 1)) < 0) {
          edits.add(new TextEdit(lexer.start() + at, lexer.start() + at + old.length(), name));
        }
      }
    }
    return edits;
  }
}
