package dev.graft.query.bytecode;

import java.util.List;

/** What a class, a method and a field have in common. Classes go by their internal names. */
public abstract sealed class Declaration permits ClassFacts, MemberFacts {
  int access;
  String name = "";
  List<String> annotations = List.of();

  /** The classes that it mentions; for a class, those outside its members. */
  List<String> types = List.of();

  /** A hash of its declaration and its code, which moving it does not change. */
  long fingerprint;

  public boolean has(int flags) {
    return (access & flags) != 0;
  }

  public int access() {
    return access;
  }

  public String name() {
    return name;
  }

  public List<String> annotations() {
    return annotations;
  }

  public List<String> types() {
    return types;
  }

  public long fingerprint() {
    return fingerprint;
  }
}
