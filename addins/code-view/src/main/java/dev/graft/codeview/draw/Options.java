package dev.graft.codeview.draw;

import dev.graft.core.api.Settings;

/** How code is shown. None of it touches the file. */
public record Options(
    boolean borders,
    boolean tints,
    boolean braces,
    boolean semicolons,
    boolean comments,
    boolean halfBlankLines,
    boolean prose,
    boolean digitGroups,
    boolean unescaped,
    boolean symbols) {
  public static final String PREFIX = "codeView.";

  /** The defaults are also those of the check boxes in the manifest. */
  public static Options of(Settings settings) {
    return new Options(
        settings.getBoolean(PREFIX + "borders", true),
        settings.getBoolean(PREFIX + "tints", true),
        settings.getBoolean(PREFIX + "braces", false),
        settings.getBoolean(PREFIX + "semicolons", false),
        settings.getBoolean(PREFIX + "comments", true),
        settings.getBoolean(PREFIX + "halfBlankLines", true),
        settings.getBoolean(PREFIX + "prose", true),
        settings.getBoolean(PREFIX + "digitGroups", true),
        settings.getBoolean(PREFIX + "unescaped", false),
        settings.getBoolean(PREFIX + "symbols", false));
  }
}
