package dev.graft.java.complete;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.index.Summary;
import dev.graft.java.library.ClassFile;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeChoices;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Kind;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Proposes the members of what stands before a dot or two colons. */
record AfterDot(Source source, Probe probe, TreePath place, Proposals proposals) {
  void propose(ExpressionTree receiver) {
    TreePath path = new TreePath(place, receiver);
    Element element =
        receiver instanceof IdentifierTree
                || receiver instanceof MemberSelectTree
                || receiver instanceof ParameterizedTypeTree
            ? source.element(path)
            : null;
    TypeMirror type = source.type(path);
    boolean isType =
        element instanceof TypeElement
            || element instanceof TypeParameterElement
            || receiver instanceof ArrayTypeTree
            || receiver instanceof PrimitiveTypeTree;
    if (type == null || element instanceof PackageElement) {
      unknown(receiver);
    } else if (isType) {
      ofType(type);
    } else {
      ofValue(type, receiver);
    }
  }

  /** It may be a package, or a class that is not yet imported. */
  private void unknown(ExpressionTree receiver) {
    String name = receiver.toString();
    if (!SourceVersion.isName(name)) {
      return;
    }
    List<TypeElement> types =
        receiver instanceof IdentifierTree && !proposals.isInImport()
            ? new TypeChoices(source).named(name)
            : List.of();
    if (types.isEmpty()) {
      inPackage(name);
    } else {
      proposals.importReceiver(types.get(0));
      ofType(types.get(0).asType());
    }
  }

  /** The packages and types directly in a package, or with an empty name the outermost packages. */
  void inPackage(String name) {
    String prefix = name.isEmpty() ? "" : name + ".";
    Stream.concat(
            source.unit().libraryTypes().packages().stream(),
            source.project().visible(source.unit()).stream().map(Summary::packageName))
        .filter(each -> each.startsWith(prefix) && each.length() > prefix.length())
        .map(each -> each.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .forEach(each -> proposals.word(each, Kind.PACKAGE, "", Proposals.KEYWORD));
    Set<String> types = new TreeSet<>();
    source
        .project()
        .inPackage(source.unit(), name)
        .forEach(file -> file.topLevelTypes().forEach(each -> types.add(prefix + each)));
    Stream.concat(
            source.unit().platform().classesIn(name).stream(),
            source.unit().classPath().stream().flatMap(root -> root.classesIn(name).stream()))
        .map(ClassFile::binaryName)
        .filter(each -> !each.contains("$") && !each.endsWith("-info"))
        .forEach(types::add);
    for (String each : name.isEmpty() ? Set.<String>of() : types) {
      TypeElement type = source.typeNamed(each);
      if (type != null && Members.isAccessible(source, null, type, null)) {
        proposals.type(type, type.getSimpleName().toString(), Proposals.MEMBER);
      }
    }
  }

  private void ofType(TypeMirror type) {
    boolean reference = place.getLeaf() instanceof MemberReferenceTree;
    TreePath imported = Syntax.enclosing(place, ImportTree.class);
    boolean typesOnly =
        probe.isAfterNew() || (imported != null && !((ImportTree) imported.getLeaf()).isStatic());
    members(
        type,
        member ->
            reference
                ? member instanceof ExecutableElement
                : member instanceof TypeElement || (!typesOnly && Symbols.isStatic(member)),
        type,
        false);
    if (reference) {
      proposals.word("new", Kind.KEYWORD, "", Proposals.KEYWORD);
    } else if (!typesOnly && !proposals.isInImport()) {
      TypeElement classClass = source.typeNamed("java.lang.Class");
      proposals.value(
          "class",
          Kind.KEYWORD,
          classClass == null ? type : classClass.asType(),
          Proposals.KEYWORD);
      for (Element at = source.classAt(place); at != null; at = at.getEnclosingElement()) {
        if (at instanceof TypeElement around && type instanceof DeclaredType declared) {
          boolean implemented =
              around.getInterfaces().stream()
                  .anyMatch(each -> declared.asElement().equals(source.types().asElement(each)));
          proposals.keywords(
              around.equals(declared.asElement())
                  ? List.of("this", "super")
                  : implemented ? List.of("super") : List.of());
        }
      }
    }
  }

  private void ofValue(TypeMirror type, ExpressionTree receiver) {
    boolean reference = place.getLeaf() instanceof MemberReferenceTree;
    boolean isSuper = Syntax.simpleName(receiver).equals("super");
    if (type instanceof ArrayType) {
      if (!reference) {
        proposals.value(
            "length",
            Kind.FIELD,
            source.types().getPrimitiveType(TypeKind.INT),
            Proposals.MEMBER + 10);
      }
      Members.of(source, type, member -> member.getSimpleName().contentEquals("clone"))
          .forEach(
              clone ->
                  proposals.add(
                      clone.element(),
                      "clone",
                      "()",
                      TypeText.simple(type),
                      reference || probe.isFollowedBy("(") ? "clone" : "clone()",
                      Proposals.MEMBER));
    }
    members(
        type,
        member ->
            reference ? member instanceof ExecutableElement : !(member instanceof TypeElement),
        isSuper ? null : type,
        true);
  }

  private void members(
      TypeMirror type, Predicate<Element> wanted, @Nullable TypeMirror site, boolean throughValue) {
    TypeElement from = source.classAt(place);
    for (Members.Member member :
        Members.of(
            source,
            type,
            each -> wanted.test(each) && Members.isAccessible(source, from, each, site))) {
      Element element = member.element();
      int base =
          Proposals.MEMBER
              - (Symbols.isOfObject(element) ? 12 : Math.min(4, 2 * member.depth()))
              - (throughValue && Symbols.isStatic(element) ? 35 : 0);
      proposals.member(element, member.type(), base);
    }
  }
}
