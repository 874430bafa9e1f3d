package dev.graft.query.model;

import dev.graft.core.api.Location;
import dev.graft.query.api.Element;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What all elements have. They are written while their model is linked, and then only read. */
public abstract sealed class CodeElement implements Element permits Container, Declared {
  /** What it uses itself, not through its parts, and what uses it so. */
  List<CodeElement> used = List.of();

  List<CodeElement> users = List.of();

  /** The same element in the other build. */
  @Nullable CodeElement counterpart;

  @Nullable Coverage coverage;

  public abstract String name();

  public abstract @Nullable CodeElement owner();

  public abstract CodeAssembly assembly();

  /** What it holds, one level down. */
  public abstract List<? extends CodeElement> parts();

  /** A name that survives the renumbering of anonymous classes. */
  public String key() {
    return fullName();
  }

  /** The elements of its own kind that it uses. */
  public abstract List<? extends CodeElement> dependencies();

  public boolean isGenerated() {
    return false;
  }

  /** The lines that have code; 0 if the class files have no line numbers. */
  public int linesOfCode() {
    return sum(CodeElement::linesOfCode);
  }

  public int instructions() {
    return sum(CodeElement::instructions);
  }

  public int complexity() {
    return sum(CodeElement::complexity);
  }

  private int sum(ToIntFunction<CodeElement> metric) {
    int sum = 0;
    for (CodeElement part : parts()) {
      sum += metric.applyAsInt(part);
    }
    return sum;
  }

  public @Nullable Coverage coverage() {
    return coverage;
  }

  public List<CodeElement> used() {
    return used;
  }

  public List<CodeElement> users() {
    return users;
  }

  public @Nullable CodeElement counterpart() {
    return counterpart;
  }

  public boolean isThirdParty() {
    return assembly().origin == null;
  }

  /** Whether it is {@code other}, or lies in it. Nested types lie in the types around them. */
  public boolean isIn(CodeElement other) {
    for (CodeElement at = this; at != null; at = at.enclosing()) {
      if (at == other) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #owner}, but a nested type's is the type around it. */
  public @Nullable CodeElement enclosing() {
    return owner();
  }

  /** How many of these count as coupled to it: the application's, and tests only for tests. */
  public int coupled(Collection<? extends CodeElement> others) {
    return (int)
        others.stream()
            .filter(
                other ->
                    other != this
                        && !other.isThirdParty()
                        && (assembly().isTest() || !other.assembly().isTest()))
            .count();
  }

  /** For reports: its {@link #location}, or else as much as the class files tell. */
  public @Nullable Location place() {
    Origin origin = assembly().origin;
    return location().orElse(origin == null ? null : Location.of(origin.classes()));
  }

  /** Visits it and all its parts. */
  public void walk(Consumer<CodeElement> visitor) {
    visitor.accept(this);
    for (CodeElement part : parts()) {
      part.walk(visitor);
    }
  }

  @Override
  public Optional<Element> parent() {
    return Optional.ofNullable(owner());
  }

  @Override
  public String toString() {
    return fullName();
  }
}
