package dev.graft.java.navigate;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Batches;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Usage;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** The relatives of a type or a method. Those below it are looked for in the project alone. */
record Hierarchy(Source source, Element element, Declarations declarations, Progress progress) {
  List<Symbol> related(Navigator.Relation relation) {
    SymbolId id = SymbolId.of(source, element);
    return switch (relation) {
      case SUPERTYPES -> above().stream().map(this::located).toList();
      case SUBTYPES, IMPLEMENTATIONS ->
          element instanceof TypeElement
              ? subtypes(id, relation == Navigator.Relation.IMPLEMENTATIONS)
              : overriders(id, relation == Navigator.Relation.IMPLEMENTATIONS);
      case CALLERS -> callers(id);
      case CALLEES -> callees();
    };
  }

  private Symbol located(Element each) {
    return declarations.located(source, each, progress);
  }

  private List<Element> above() {
    if (element instanceof ExecutableElement method) {
      List<ExecutableElement> all = Members.overridden(source, method);
      return all.stream()
          .filter(
              upper ->
                  all.stream()
                      .noneMatch(
                          between ->
                              source.elements().overrides(between, upper, Symbols.typeOf(between))))
          .map(Element.class::cast)
          .toList();
    }
    return element instanceof TypeElement type ? directSupertypes(source, type) : List.of();
  }

  private static List<Element> directSupertypes(Source source, TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(each -> each.getKind() == TypeKind.DECLARED)
        .map(source.types()::asElement)
        .toList();
  }

  private List<Symbol> subtypes(SymbolId top, boolean deep) {
    Map<SymbolId, Symbol> found = new LinkedHashMap<>();
    for (Set<SymbolId> level = Set.of(top); !level.isEmpty(); ) {
      Set<SymbolId> parents = level;
      Set<SymbolId> next = new HashSet<>();
      Set<String> words =
          parents.stream()
              .map(SymbolId::name)
              .filter(name -> !name.isEmpty())
              .collect(Collectors.toSet());
      Batches.mentioning(
          source.project(),
          words,
          unit -> true,
          Compilation.Depth.ATTR,
          progress,
          file ->
              Walker.forEach(
                  new TreePath(file.tree()),
                  path -> {
                    if (path.getLeaf() instanceof ClassTree
                        && file.element(path) instanceof TypeElement type
                        && directSupertypes(file, type).stream()
                            .anyMatch(
                                above ->
                                    words.contains(above.getSimpleName().toString())
                                        && parents.contains(SymbolId.of(file, above)))) {
                      SymbolId id = SymbolId.of(file, type);
                      if (found.putIfAbsent(
                                  id,
                                  Symbols.describe(
                                      file,
                                      type,
                                      new Declarations.Found(file, path, true).location()))
                              == null
                          && deep) {
                        next.add(id);
                      }
                    }
                  }));
      level = next;
    }
    return sorted(found.values().stream());
  }

  private List<Symbol> overriders(SymbolId method, boolean deep) {
    if (!(element instanceof ExecutableElement)) {
      return List.of();
    }
    References references = new References(source, method, progress);
    Set<SymbolId> all = references.overriding.below(method);
    Set<SymbolId> wanted =
        all.stream()
            .filter(each -> deep || Collections.disjoint(references.overriding.above(each), all))
            .collect(Collectors.toSet());
    return sorted(
        references.of(wanted).stream()
            .filter(each -> each.usage().role() == Usage.Role.DECLARATION)
            .map(References.Reference::within)
            .filter(Objects::nonNull));
  }

  private List<Symbol> callers(SymbolId id) {
    Map<String, Symbol> callers = new LinkedHashMap<>();
    for (References.Reference each : new References(source, id, progress).all()) {
      Symbol within = each.within();
      if (within != null
          && (each.usage().role() == Usage.Role.READ || each.usage().role() == Usage.Role.WRITE)) {
        callers.putIfAbsent(within.key(), within);
      }
    }
    return sorted(callers.values().stream());
  }

  private List<Symbol> callees() {
    TreePath declaration = source.declarationOf(element);
    return declaration == null
        ? List.of()
        : Mentions.within(source, declaration, name -> true).stream()
            .filter(each -> each.role() == Usage.Role.READ)
            .map(each -> Objects.requireNonNullElse(each.constructor(), each.element()))
            .filter(ExecutableElement.class::isInstance)
            .distinct()
            .map(this::located)
            .toList();
  }

  private static List<Symbol> sorted(Stream<Symbol> symbols) {
    return symbols
        .sorted(Comparator.comparing(Symbol::container).thenComparing(Symbol::name))
        .toList();
  }
}
