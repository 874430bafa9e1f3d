package dev.graft.java.symbol;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Skeleton;
import dev.graft.java.text.Words;
import dev.graft.language.api.TextEdit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Tells what to call types in new code for a file, and remembers which must be imported for that.
 */
public final class ImportNames {
  private final Source source;
  private final @Nullable TreePath place;
  private final Set<String> needed = new TreeSet<>();
  private final Map<String, String> taken = new HashMap<>();
  private final Set<String> stars = new HashSet<>(Set.of("java.lang"));
  private @Nullable Map<String, Element> memberTypes;

  /** The code will stand at {@code place}. */
  public ImportNames(Source source, @Nullable TreePath place) {
    this.source = source;
    this.place = place;
    for (Skeleton.Import each : source.imports()) {
      if (each.name().endsWith(".*")) {
        stars.add(Words.qualifier(each.name()));
      } else if (each.name().contains(".") && !each.name().startsWith("module ")) {
        taken.put(each.simpleName(), each.name());
      }
    }
    for (Tree declared : source.tree().getTypeDecls()) {
      if (declared instanceof ClassTree type) {
        taken.put(type.getSimpleName().toString(), inPackage(type.getSimpleName().toString()));
      }
    }
  }

  private String inPackage(String name) {
    return source.packageName().isEmpty() ? name : source.packageName() + "." + name;
  }

  public String of(TypeMirror type) {
    return writer().of(type);
  }

  public TypeText writer() {
    return new TypeText(this::nameOf);
  }

  public String nameOf(TypeElement type) {
    String simple = type.getSimpleName().toString();
    Element namesake = memberTypes().get(simple);
    if (namesake != null
        && !namesake.equals(type)
        && type.getNestingKind() == NestingKind.TOP_LEVEL) {
      return type.getQualifiedName().toString();
    }
    if (type.getNestingKind() == NestingKind.LOCAL
        || type.getQualifiedName().toString().equals(taken.get(simple))
        || type.equals(namesake)) {
      return simple;
    }
    return type.getEnclosingElement() instanceof TypeElement outer
        ? nameOf(outer) + "." + simple
        : nameOf(type.getQualifiedName().toString());
  }

  /** For the qualified name of a type that is no member of a class around the place. */
  public String nameOf(String qualified) {
    String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
    if (isVisible(qualified)) {
      return simple;
    } else if (taken.containsKey(simple)
        || source.project().declaring(source.unit(), inPackage(simple)).isPresent()) {
      return qualified;
    }
    taken.put(simple, qualified);
    needed.add(qualified);
    return simple;
  }

  /** Whether the simple name means this type already. */
  public boolean isVisible(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String simple = qualified.substring(dot + 1);
    return taken.containsKey(simple)
        ? qualified.equals(taken.get(simple))
        : qualified.equals(inPackage(simple))
            || (stars.contains(qualified.substring(0, Math.max(0, dot)))
                && source.project().declaring(source.unit(), inPackage(simple)).isEmpty());
  }

  /**
   * Those that the classes around the place have or inherit, which hide all others of their names.
   */
  private Map<String, Element> memberTypes() {
    if (memberTypes == null) {
      Map<String, Element> found = new HashMap<>();
      for (Element at = source.classAt(place); at != null; at = at.getEnclosingElement()) {
        if (at instanceof TypeElement) {
          Members.of(source, at.asType(), TypeElement.class::isInstance)
              .forEach(
                  each ->
                      found.putIfAbsent(each.element().getSimpleName().toString(), each.element()));
        }
      }
      memberTypes = found;
    }
    return memberTypes;
  }

  /** The imports that the names so far need. It forgets them, so as to name something else. */
  public List<String> takeNeeded() {
    List<String> all = List.copyOf(needed);
    taken.values().removeAll(needed);
    needed.clear();
    return all;
  }

  /** The edits that add the imports of {@link #takeNeeded}. */
  public List<TextEdit> edits() {
    return Imports.adding(source.text(), takeNeeded());
  }
}
