package dev.graft.query.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field or a method as an instruction names it. There is one object for equal ones. */
public final class Ref {
  /** What the instruction does with it. A method reference is a call. */
  public enum Action {
    CALL,
    READ,
    ASSIGN
  }

  public final Action action;
  public final String owner;
  public final String name;
  public final String descriptor;
  List<String> types = List.of();
  long fingerprint;

  Ref(Action action, String owner, String name, String descriptor) {
    this.action = action;
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ref ref
        && action == ref.action
        && name.equals(ref.name)
        && owner.equals(ref.owner)
        && descriptor.equals(ref.descriptor);
  }

  @Override
  public int hashCode() {
    return (owner.hashCode() * 31 + name.hashCode()) * 31 + descriptor.hashCode();
  }
}
