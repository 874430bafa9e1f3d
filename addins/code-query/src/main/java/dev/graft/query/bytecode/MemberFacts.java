package dev.graft.query.bytecode;

import java.util.List;
import org.objectweb.asm.Opcodes;

/** A method or a field, as its class file has it. */
public final class MemberFacts extends Declaration {
  /** A switch on an enum, by the field of the compiler's helper class and the numbers in it. */
  public record EnumSwitch(Ref table, List<Integer> cases) {}

  /** An entry that a helper class puts into such a field. */
  public record EnumCase(String table, int number, Ref constant) {}

  final String descriptor;
  List<String> exceptions = List.of();
  List<Ref> refs = List.of();
  List<String> created = List.of();
  List<String> caught = List.of();
  List<EnumSwitch> switches = List.of();
  List<EnumCase> cases = List.of();

  /** The lines that have code, in order. */
  int[] lines = {};

  int firstLine;
  int instructions;
  int decisions;

  /** For a field, whether compilers copy its value to where it is used. */
  boolean constant;

  /** For a record's method, whether the compiler wrote it. */
  boolean derived;

  public MemberFacts(int access, String name, String descriptor) {
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
  }

  public boolean isMethod() {
    return descriptor.charAt(0) == '(';
  }

  public boolean isSynthetic() {
    return has(Opcodes.ACC_SYNTHETIC) || (isMethod() && has(Opcodes.ACC_BRIDGE));
  }

  public boolean isLambda() {
    return isSynthetic() && name.startsWith("lambda$");
  }

  public String descriptor() {
    return descriptor;
  }

  public List<String> exceptions() {
    return exceptions;
  }

  public List<Ref> refs() {
    return refs;
  }

  public List<String> created() {
    return created;
  }

  public List<String> caught() {
    return caught;
  }

  public List<EnumSwitch> switches() {
    return switches;
  }

  public List<EnumCase> cases() {
    return cases;
  }

  public int[] lines() {
    return lines;
  }

  public int firstLine() {
    return firstLine;
  }

  public int instructions() {
    return instructions;
  }

  public int decisions() {
    return decisions;
  }

  public boolean constant() {
    return constant;
  }

  public boolean derived() {
    return derived;
  }
}
