package dev.graft.java.api;

import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import java.util.List;

/** One parsed text. It and its nodes never change, and any thread may read them. */
public interface SourceFile {
  Document document();

  /** The compilation unit. */
  Node root();

  /** The innermost node that a caret at this offset touches. */
  Node nodeAt(int offset);

  /** All comments, in the order of the text. */
  List<Span> comments();

  List<Problem> syntaxErrors();

  /** Starts a set of edits to this text. */
  SourceEdit edit();
}
