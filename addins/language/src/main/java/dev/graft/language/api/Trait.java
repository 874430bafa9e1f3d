package dev.graft.language.api;

/** What else shows of a name, beside its {@link Kind}. */
public enum Trait {
  STATIC,
  ABSTRACT,
  PRIVATE,
  DEPRECATED,
  /** A declaration that nothing uses. */
  UNUSED
}
