package dev.graft.java.api;

import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;

/**
 * Edits to one text, which leave all else in it as it is. New code starts without indentation and
 * has one tab for each level; it is indented like its surroundings. Every method returns this.
 */
public interface SourceEdit {
  /** The comments around the node stay. */
  SourceEdit replace(Node node, String code);

  /** Adds a sibling: a member, a statement, or an item of a list such as arguments. */
  SourceEdit insertBefore(Node node, String code);

  /** Like {@link #insertBefore}. */
  SourceEdit insertAfter(Node node, String code);

  /**
   * Adds a last member to a class, or a last statement to a block.
   *
   * @throws IllegalArgumentException for any other node
   */
  SourceEdit append(Node container, String code);

  /** Removes it with its comments, and its comma or its lines. */
  SourceEdit remove(Node node);

  /**
   * Imports a qualified name, which may start with {@code static }, unless the file does so
   * already.
   */
  SourceEdit addImport(String name);

  /**
   * The edits so far, to be applied as a part of a {@link Change}.
   *
   * @throws IllegalArgumentException if two of them overlap
   */
  FileChange toChange();
}
