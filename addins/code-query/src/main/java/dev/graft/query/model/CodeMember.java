package dev.graft.query.model;

import dev.graft.query.bytecode.Declaration;
import dev.graft.query.bytecode.MemberFacts;
import java.util.List;

/** A method or a field. */
public abstract sealed class CodeMember extends Declared permits CodeMethod, CodeField {
  final MemberFacts facts;
  private final CodeType owner;

  CodeMember(CodeType owner, MemberFacts facts) {
    this.owner = owner;
    this.facts = facts;
    fingerprint = facts.fingerprint();
  }

  /** Its type, or the one that it returns. */
  public abstract String typeName();

  /** What follows its name. */
  String suffix(boolean qualified) {
    return "";
  }

  public String descriptor() {
    return facts.descriptor();
  }

  @Override
  Declaration facts() {
    return facts;
  }

  @Override
  public String name() {
    return facts.name();
  }

  @Override
  public String label() {
    return owner.label() + '.' + name() + suffix(false);
  }

  @Override
  public String fullName() {
    return owner.fullName + '.' + name() + suffix(true);
  }

  @Override
  public String key() {
    return owner.key + '.' + name() + suffix(true).replaceAll("\\$\\d+", "\\$");
  }

  @Override
  public CodeType type() {
    return owner;
  }

  @Override
  public CodeType owner() {
    return owner;
  }

  @Override
  public CodeAssembly assembly() {
    return owner.assembly();
  }

  @Override
  public List<CodeElement> parts() {
    return List.of();
  }

  @Override
  public int firstLine() {
    return facts.firstLine();
  }

  @Override
  public boolean isGenerated() {
    return owner.generated || isMarkedGenerated();
  }
}
