package dev.graft.query.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A class, as its file has it. */
public final class ClassFacts extends Declaration {
  @Nullable String superName;
  List<String> interfaces = List.of();
  final List<MemberFacts> members = new ArrayList<>();
  String sourceFile = "";
  boolean sealed;

  /** The class around it, and for a local or anonymous class perhaps the method. */
  @Nullable String outer;

  @Nullable Ref enclosingMethod;

  /** Its name in the source if it is nested, which is empty if it is anonymous. */
  @Nullable String innerName;

  boolean local;

  /** All classes in its constant pool. Those of inlined constants stand nowhere else. */
  List<String> pool = List.of();

  /** Stands for a class that cannot be found. */
  public static ClassFacts missing(String name) {
    ClassFacts facts = new ClassFacts();
    facts.name = name;
    facts.access = Opcodes.ACC_PUBLIC;
    return facts;
  }

  public @Nullable String superName() {
    return superName;
  }

  public List<String> interfaces() {
    return interfaces;
  }

  public List<MemberFacts> members() {
    return members;
  }

  public String sourceFile() {
    return sourceFile;
  }

  public boolean sealed() {
    return sealed;
  }

  public @Nullable String outer() {
    return outer;
  }

  public @Nullable Ref enclosingMethod() {
    return enclosingMethod;
  }

  public @Nullable String innerName() {
    return innerName;
  }

  public boolean local() {
    return local;
  }

  public List<String> pool() {
    return pool;
  }
}
