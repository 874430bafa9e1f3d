package dev.graft.editor.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code Language} codon says about a kind of file. Markers that it lacks are empty.
 *
 * @param syntax the name of a highlighter of RSyntaxTextArea
 * @param tabs whether a file that shows no indentation yet gets tabs, whatever the settings say
 * @param encodingDeclaration finds the encoding that such a file names near its start
 */
public record Language(
    String syntax,
    String lineComment,
    String blockStart,
    String blockEnd,
    boolean folding,
    boolean tabs,
    @Nullable Pattern encodingDeclaration) {
  public static final Language PLAIN = new Language("text/plain", "", "", "", false, false, null);
}
