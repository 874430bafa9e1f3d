package dev.graft.java.refactor;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Batches;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Input;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Moves a file, with the top-level classes in it, to another package of its source folder. */
public record MoveClass(Analyses analyses) implements Refactoring {
  @Override
  public List<Input> prepare(Request request, Span selection) {
    return List.of(
        new Input.Text(
            NAME,
            "Move " + request.document().file().getFileName() + " to package",
            analyses.ask(
                request,
                source -> {
                  typesOf(source);
                  return source.packageName();
                })));
  }

  private static List<TypeElement> typesOf(Source source) {
    List<TypeElement> types =
        source.tree().getTypeDecls().stream()
            .map(each -> source.classAt(new TreePath(new TreePath(source.tree()), each)))
            .filter(Objects::nonNull)
            .toList();
    if (types.isEmpty() || source.unit().origin() == Unit.Origin.LIBRARY) {
      throw new DiagnosticException(
          Location.of(source.file()), "this file has no class of the project to move");
    }
    return types;
  }

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    String target = answers.text(NAME).strip();
    if (!SourceVersion.isName(target)) {
      throw new DiagnosticException(null, "'" + target + "' is not the name of a package");
    }
    return analyses.working(
        () ->
            move(
                request,
                Compilation.whole(
                    analyses.projects().exact(request), request.document(), request.progress()),
                target));
  }

  private static Change move(Request request, Source source, String target) {
    List<TypeElement> types = typesOf(source);
    String old = source.packageName();
    if (old.equals(target)) {
      throw new DiagnosticException(null, "it is in " + target + " already");
    }
    Project project = source.project();
    Set<String> names =
        types.stream().map(each -> each.getSimpleName().toString()).collect(Collectors.toSet());
    // Its old neighbours may use what is not public without naming the class.
    List<Path> files =
        project.files().stream()
            .filter(
                file ->
                    project.unitOf(file.file()).sees(source.unit())
                        && (file.packageName().equals(old)
                            || names.stream().anyMatch(file::mentions)
                            || file.imports().contains(old + ".*")))
            .map(Summary::file)
            .toList();
    Path destination = Rename.vacant(source.file(), destination(source, target));
    List<FileChange> changes =
        new ArrayList<>(
            List.of(
                new FileChange(source.document(), ownEdits(source, names, target), destination)));
    Batches.analyse(
        project,
        files.stream().filter(file -> !file.equals(source.file())).toList(),
        document -> Skeleton.of(document.text()).keepingWords(names),
        Compilation.Depth.ATTR,
        request.progress(),
        user -> {
          List<TextEdit> edits = userEdits(user, source.file(), names, old, target);
          if (!edits.isEmpty()) {
            changes.add(new FileChange(user.document(), edits));
          }
        });
    List<Diagnostic> conflicts =
        new ArrayList<>(
            new Survey(project, files, names, true, request.progress()).conflicts(changes));
    types.forEach(
        type ->
            new NamedClasses(request, source, type, target + "." + type.getSimpleName())
                .addTo(changes, conflicts));
    return new Change("Move " + types.get(0).getSimpleName() + " to " + target, changes, conflicts);
  }

  private static Path destination(Source source, String target) {
    Path folder = Objects.requireNonNull(source.file().getParent());
    String old = source.packageName();
    Path root =
        source.unit().folders().stream().filter(folder::startsWith).findFirst().orElse(folder);
    if (old.isEmpty() || folder.endsWith(old.replace('.', '/'))) {
      root =
          folder.resolve("../".repeat(old.isEmpty() ? 0 : old.split("\\.", -1).length)).normalize();
    }
    return root.resolve(target.replace('.', '/')).resolve(source.file().getFileName());
  }

  private static List<TextEdit> ownEdits(Source source, Set<String> names, String target) {
    String text = source.text();
    List<TextEdit> edits = new ArrayList<>();
    Set<String> imports = new TreeSet<>();
    for (Mentions.Mention mention : Mentions.in(source, name -> true)) {
      if (mention.element() instanceof TypeElement type
          && type.getNestingKind() == NestingKind.TOP_LEVEL
          && Symbols.containerOf(type).equals(source.packageName())) {
        Span qualifier = qualifier(text, mention.span(), source.packageName());
        if (names.contains(type.getSimpleName().toString())) {
          Optional.ofNullable(qualifier).ifPresent(span -> edits.add(new TextEdit(span, target)));
        } else if (qualifier == null && !source.packageName().isEmpty()) {
          imports.add(type.getQualifiedName().toString());
        }
      }
    }
    Tree declared = source.tree().getPackageName();
    edits.add(
        0,
        declared != null
            ? new TextEdit(source.span(declared), target)
            : new TextEdit(Span.at(Imports.afterLicence(text)), "package " + target + ";\n\n"));
    return Imports.changing(
        text,
        edits,
        imports,
        each -> each.name().equals(target + "." + each.simpleName()) && !each.isStatic());
  }

  private static List<TextEdit> userEdits(
      Source user, Path moved, Set<String> names, String old, String target) {
    String text = user.text();
    List<TextEdit> edits = new ArrayList<>();
    Set<String> imports = new TreeSet<>();
    Set<String> imported = new HashSet<>();
    for (Mentions.Mention mention : Mentions.in(user, names::contains)) {
      if (mention.element() instanceof TypeElement type
          && type.getNestingKind() == NestingKind.TOP_LEVEL
          && moved.equals(SymbolId.of(user, type).file())) {
        Span qualifier = qualifier(text, mention.span(), old);
        if (qualifier != null) {
          edits.add(new TextEdit(qualifier, target));
          imported.add(
              mention.path().getParentPath().getLeaf() instanceof ImportTree
                  ? target + "." + type.getSimpleName()
                  : "");
        } else if (!user.packageName().equals(target)) {
          imports.add(target + "." + type.getSimpleName());
        }
      }
    }
    imports.removeAll(imported);
    boolean emptied =
        user.project().inPackage(user.unit(), old).stream()
            .allMatch(file -> file.file().equals(moved));
    return Imports.changing(
        text,
        edits,
        imports,
        each ->
            !each.isStatic()
                && ((emptied && each.name().equals(old + ".*"))
                    || (user.packageName().equals(target)
                        && names.contains(each.simpleName())
                        && each.name().equals(old + "." + each.simpleName()))));
  }

  /** Where the package stands before the name of a class; null if it does not. */
  private static @Nullable Span qualifier(String text, Span name, String packageName) {
    if (packageName.isEmpty()) {
      return null;
    }
    Matcher found =
        Pattern.compile(
                "("
                    + packageName.replace("$", "\\$").replace(".", "\\s*\\.\\s*")
                    + ")\\s*\\.\\s*(@[\\w.]+\\s+)*\\z")
            .matcher(text)
            .region(Math.max(0, name.start() - packageName.length() - 400), name.start());
    return found.find() ? new Span(found.start(1), found.end(1)) : null;
  }
}
