package dev.graft.language.api;

/** What a name stands for. It chooses icons, colours and the filters of the completion list. */
public enum Kind {
  MODULE,
  PACKAGE,
  CLASS,
  INTERFACE,
  ENUM,
  RECORD,
  ANNOTATION,
  TYPE_PARAMETER,
  CONSTRUCTOR,
  METHOD,
  FIELD,
  /** Such as an enum's, or a static final field. */
  CONSTANT,
  PARAMETER,
  VARIABLE,
  KEYWORD,
  SNIPPET,
  /** Of markup. */
  ELEMENT,
  ATTRIBUTE,
  /** Any other text. */
  VALUE;

  public boolean isType() {
    return switch (this) {
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION, TYPE_PARAMETER -> true;
      default -> false;
    };
  }
}
