package dev.graft.solution.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/**
 * How sources are compiled.
 *
 * @param encoding of the sources, and of resources that have replacements
 * @param arguments javac's, such as {@code --release} and {@code 17}, without paths
 * @param processorPath where annotation processors lie; when empty, javac's default holds
 */
public record CompilerOptions(
    Charset encoding, List<String> arguments, List<Reference> processorPath) {

  /** UTF-8, with debug information. */
  public static final CompilerOptions DEFAULT =
      new CompilerOptions(UTF_8, List.of("-g"), List.of());

  public CompilerOptions {
    arguments = List.copyOf(arguments);
    processorPath = List.copyOf(processorPath);
  }
}
