package dev.graft.java.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Document;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The service through which addins read and change Java code. It uses the same compiler and index
 * as the editor. Implemented by Graft alone.
 *
 * <pre>{@code
 * SourceFile file = model.parse(workspace.read(path, UTF_8));
 * Node method = file.root().descendants().filter(node -> node.name().equals("total")).findFirst().orElseThrow();
 * FileChange change = file.edit().append(method.child("body").orElseThrow(), "log();").toChange();
 * }</pre>
 */
public interface CodeModel {
  /**
   * Parses a text, saved or not, without looking at any other file. Code with errors parses as far
   * as it can.
   *
   * @throws DiagnosticException if it is nested too deeply for the compiler
   */
  SourceFile parse(Document document);

  /** The source files of the workspace's folder, by the names of their packages, both sorted. */
  Map<String, List<Path>> packages(Workspace workspace, Progress progress);

  /**
   * What a node declares or refers to; for a call, the method or the constructor. The symbol can be
   * handed to Java's {@link Navigator}, for its relatives or its source.
   */
  Optional<Symbol> resolve(Node node, Workspace workspace, Progress progress);

  /**
   * The type of an expression or a variable, with qualified names: {@code
   * java.util.List<java.lang.String>}.
   */
  Optional<String> typeOf(Node node, Workspace workspace, Progress progress);
}
