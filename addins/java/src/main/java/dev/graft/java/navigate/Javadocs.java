package dev.graft.java.navigate;

import com.sun.source.doctree.DeprecatedTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.ErroneousTree;
import com.sun.source.doctree.InheritDocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.SeeTree;
import com.sun.source.doctree.SinceTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.SummaryTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.doctree.UnknownBlockTagTree;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Documentation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the signature of an element, and its Javadoc as HTML. */
public final class Javadocs {
  private static final String INHERIT = "{@inheritDoc}";

  private final Source source;
  private final Declarations declarations;

  public Javadocs(Source source, Declarations declarations) {
    this.source = source;
    this.declarations = declarations;
  }

  public Documentation of(Element element) {
    String html =
        Symbols.isVariable(element) || element instanceof TypeParameterElement ? "" : html(element);
    if (element instanceof ExecutableElement method && element.getKind() == ElementKind.METHOD) {
      for (ExecutableElement above : Members.overridden(source, method)) {
        if (html.isEmpty() || html.contains(INHERIT)) {
          String inherited = html(above);
          html =
              html.isEmpty()
                  ? inherited
                  : inherited.isEmpty()
                      ? html
                      : html.replaceFirst(
                          Pattern.quote(INHERIT),
                          Matcher.quoteReplacement(inherited.replaceFirst("(?s)<dl>.*</dl>$", "")));
        }
      }
    }
    return new Documentation(signature(element), html.replace(INHERIT, ""));
  }

  private String signature(Element element) {
    TypeText types = new TypeText(type -> type.getSimpleName().toString());
    String container = Symbols.isLocal(element) ? "" : Symbols.containerOf(element);
    StringBuilder text = new StringBuilder(container.isEmpty() ? "" : container + "\n");
    if (element instanceof QualifiedNameable named && !(element instanceof TypeElement)) {
      return (element instanceof PackageElement ? "package " : "module ")
          + named.getQualifiedName();
    }
    boolean implied =
        element.getKind().isInterface()
            || element.getKind() == ElementKind.ENUM
            || element.getKind() == ElementKind.RECORD;
    element.getModifiers().stream()
        .filter(each -> !implied || each.compareTo(Modifier.PRIVATE) <= 0)
        .forEach(each -> text.append(each).append(' '));
    if (element instanceof ExecutableElement method) {
      ExecutableType type = (ExecutableType) method.asType();
      text.append(types.typeParameters(type.getTypeVariables()))
          .append(
              method.getKind() == ElementKind.METHOD ? types.of(method.getReturnType()) + " " : "")
          .append(Symbols.nameOf(method))
          .append('(')
          .append(String.join(", ", TypeText.parameters(source, method, type)))
          .append(')');
      list(text, " throws ", method.getThrownTypes());
    } else if (element instanceof TypeElement type) {
      text.append(
              type.getKind() == ElementKind.ANNOTATION_TYPE
                  ? "@interface"
                  : type.getKind().name().toLowerCase(Locale.ROOT))
          .append(' ')
          .append(type.getSimpleName())
          .append(
              types
                  .typeParameters(type.getTypeParameters().stream().map(Element::asType).toList())
                  .strip());
      list(
          text,
          " extends ",
          type.getKind() == ElementKind.CLASS
                  && type.getSuperclass().getKind() == TypeKind.DECLARED
                  && !TypeText.isObject(type.getSuperclass())
              ? List.of(type.getSuperclass())
              : List.of());
      list(
          text,
          type.getKind().isInterface() ? " extends " : " implements ",
          type.getKind() == ElementKind.ANNOTATION_TYPE ? List.of() : type.getInterfaces());
    } else if (element instanceof TypeParameterElement) {
      text.append(types.typeParameters(List.of(element.asType())).strip());
    } else {
      text.append(types.of(element.asType())).append(' ').append(element.getSimpleName());
      if (element instanceof VariableElement variable && variable.getConstantValue() != null) {
        String value = source.elements().getConstantExpression(variable.getConstantValue());
        text.append(" = ").append(value.length() > 200 ? value.substring(0, 200) + "…" : value);
      }
    }
    return text.toString();
  }

  private static void list(StringBuilder text, String keyword, List<? extends TypeMirror> types) {
    text.append(
        types.isEmpty()
            ? ""
            : types.stream().map(TypeText::simple).collect(Collectors.joining(", ", keyword, "")));
  }

  private String html(Element element) {
    DocCommentTree comment =
        declarations
            .find(source, SymbolId.of(source, element), false, Progress.NONE)
            .filter(Declarations.Found::exact)
            .map(found -> found.syntax().trees().getDocCommentTree(found.path()))
            .orElse(null);
    if (comment == null) {
      return "";
    }
    Map<String, List<String>> sections = new LinkedHashMap<>();
    for (DocTree tag : comment.getBlockTags()) {
      Map.Entry<String, String> entry = section(tag);
      if (entry != null) {
        sections.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(entry.getValue());
      }
    }
    StringJoiner tags = new StringJoiner("", "<dl>", "</dl>").setEmptyValue("");
    sections.forEach(
        (title, items) ->
            tags.add("<dt><b>" + title + "</b></dt><dd>" + String.join("<br>", items) + "</dd>"));
    return render(comment.getFullBody()) + tags;
  }

  private static Map.@Nullable Entry<String, String> section(DocTree tag) {
    if (tag instanceof ParamTree parameter) {
      return Map.entry(
          parameter.isTypeParameter() ? "Type parameters" : "Parameters",
          code(parameter.getName().toString()) + " – " + render(parameter.getDescription()));
    } else if (tag instanceof ReturnTree result) {
      return Map.entry("Returns", render(result.getDescription()));
    } else if (tag instanceof ThrowsTree thrown) {
      return Map.entry(
          "Throws", render(thrown.getExceptionName()) + " – " + render(thrown.getDescription()));
    } else if (tag instanceof DeprecatedTree deprecated) {
      return Map.entry("Deprecated", render(deprecated.getBody()));
    } else if (tag instanceof SinceTree since) {
      return Map.entry("Since", render(since.getBody()));
    } else if (tag instanceof SeeTree see) {
      return Map.entry(
          "See also",
          see.getReference().stream().map(Javadocs::render).collect(Collectors.joining(" ")));
    } else if (tag instanceof UnknownBlockTagTree note
        && note.getTagName().matches("apiNote|implNote|implSpec")) {
      return Map.entry("Notes", render(note.getContent()));
    }
    return null;
  }

  private static String render(List<? extends DocTree> parts) {
    return parts.stream().map(Javadocs::render).collect(Collectors.joining());
  }

  private static String render(DocTree part) {
    if (part instanceof ErroneousTree broken) {
      return escape(broken.getBody());
    } else if (part instanceof TextTree text) {
      return text.getBody();
    } else if (part instanceof LiteralTree literal) {
      return part.getKind() == DocTree.Kind.CODE
          ? code(literal.getBody().getBody())
          : escape(literal.getBody().getBody());
    } else if (part instanceof LinkTree link) {
      return link.getLabel().isEmpty() && link.getReference() != null
          ? render(link.getReference())
          : render(link.getLabel());
    } else if (part instanceof ReferenceTree reference) {
      return code(reference.getSignature().replaceFirst("^#", "").replace('#', '.'));
    } else if (part instanceof ReturnTree result) {
      return "Returns " + render(result.getDescription()) + ".";
    } else if (part instanceof SummaryTree summary) {
      return render(summary.getSummary());
    } else if (part instanceof InheritDocTree) {
      return INHERIT;
    } else if (part instanceof StartElementTree
        || part instanceof EndElementTree
        || part instanceof EntityTree) {
      return part.toString();
    }
    // Snippets and Markdown are kinds that only newer compilers have.
    String written = part.toString();
    return written.startsWith("{@snippet")
        ? "<pre>" + escape(written.replaceFirst("(?s)^[^\\n]*\\n(.*)}$", "$1")) + "</pre>"
        : part.getKind() == DocTree.Kind.COMMENT
            ? ""
            : escape(written.replaceFirst("(?s)^\\{@\\w+\\s*(.*)}$", "$1"))
                .replaceAll("`([^`]+)`", "<code>$1</code>")
                .replace("\n\n", "<p>");
  }

  private static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
