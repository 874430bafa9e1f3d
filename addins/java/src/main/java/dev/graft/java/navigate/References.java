package dev.graft.java.navigate;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Batches;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.library.TypeNames;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Usage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds the mentions of a symbol in a project. */
final class References {
  /**
   * A mention of a symbol with the wanted name.
   *
   * @param within the declaration that it stands in, located at the mention
   */
  record Reference(SymbolId symbol, Usage usage, @Nullable Symbol within) {}

  final Overriding overriding = new Overriding();
  private final SymbolId wanted;
  private final List<Reference> found = new ArrayList<>();

  /** Searches the project, and {@code origin} too if that is a library's source. */
  References(Source origin, SymbolId wanted, Progress progress) {
    this.wanted = wanted;
    String name =
        wanted.sort() == SymbolId.Sort.PACKAGE
            ? TypeNames.simpleName(wanted.name())
            : wanted.name();
    Set<String> words =
        wanted.isConstructor() ? Set.of(wanted.ownerName(), "this", "super", "new") : Set.of(name);
    Project project = origin.project();
    Path home = wanted.file();
    if (wanted.isLocal() && wanted.sort() != SymbolId.Sort.METHOD) {
      collect(origin, words);
      return;
    }
    if (origin.unit().origin() == Unit.Origin.LIBRARY) {
      collect(origin, words);
    }
    List<Path> files =
        project.files().stream()
            .filter(
                file ->
                    (wanted.isLocal() && wanted.isConstructor())
                        ? file.file().equals(home)
                        : file.mentions(wanted.isConstructor() ? wanted.ownerName() : name))
            .map(Summary::file)
            .filter(
                file ->
                    home == null
                        || wanted.sort() == SymbolId.Sort.METHOD
                        || project.unitOf(file).sees(project.unitOf(home)))
            .toList();
    Set<String> telling =
        wanted.isConstructor() && !wanted.isLocal()
            ? Set.of(wanted.ownerName(), "this", "super")
            : words;
    Batches.analyse(
        project,
        files,
        document -> Skeleton.of(document.text()).keepingWords(telling),
        Compilation.Depth.ATTR,
        progress,
        source -> collect(source, words));
  }

  private void collect(Source source, Set<String> words) {
    if (wanted.sort() != SymbolId.Sort.TYPE && !wanted.isConstructor()) {
      overriding.learn(source, wanted.name());
    }
    for (Mentions.Mention mention :
        Mentions.in(
            source, word -> words.contains(word) || (wanted.isConstructor() && wanted.isLocal()))) {
      Element element = wanted.isConstructor() ? mention.constructor() : mention.element();
      if (element == null) {
        continue;
      }
      String text = source.text();
      int start = mention.span().start();
      Element around =
          declarationAround(
              source,
              mention.path(),
              mention.role() == Usage.Role.DECLARATION && element instanceof VariableElement);
      String container =
          around == null
              ? ""
              : (around instanceof TypeElement ? "" : Symbols.nameOf(Symbols.typeOf(around)) + ".")
                  + Symbols.nameOf(around);
      Location location = source.locate(start);
      // A constructor's header declares the constructor, and merely mentions its class.
      Usage.Role role =
          mention.role() == Usage.Role.DECLARATION
                  && mention.constructor() != null
                  && !wanted.isConstructor()
              ? Usage.Role.READ
              : mention.role();
      found.add(
          new Reference(
              SymbolId.of(source, element),
              new Usage(
                  location,
                  mention.span().length(),
                  text.substring(Lines.start(text, start), Lines.end(text, start)),
                  container,
                  role),
              around == null ? null : Symbols.describe(source, around, location)));
    }
  }

  private static @Nullable Element declarationAround(
      Source source, TreePath place, boolean skipItself) {
    for (TreePath at = skipItself ? place.getParentPath() : place;
        at != null;
        at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      if (tree instanceof MethodTree
          || tree instanceof ClassTree
          || (tree instanceof VariableTree && at.getParentPath().getLeaf() instanceof ClassTree)) {
        return source.element(at);
      }
    }
    return null;
  }

  /**
   * Of a method also those of its overriders, and of what it overrides in the project, through
   * which it is called too.
   */
  List<Reference> all() {
    Set<SymbolId> meant = new HashSet<>(overriding.below(wanted));
    overriding.above(wanted).stream().filter(each -> each.file() != null).forEach(meant::add);
    meant.add(wanted);
    return of(meant);
  }

  List<Reference> of(Set<SymbolId> symbols) {
    return found.stream().filter(each -> symbols.contains(each.symbol())).toList();
  }
}
