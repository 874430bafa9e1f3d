package dev.graft.explorer.pad;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names of files that hold on every system. */
final class FileNames {
  private static final String FORBIDDEN = "[\\\\/:*?\"<>|\\p{Cntrl}]";

  private FileNames() {}

  /** What is wrong with a new name in a folder; with {@code nested}, it may have slashes. */
  static Optional<String> problem(Path folder, String name, boolean nested) {
    for (String part : nested ? name.split("/", -1) : new String[] {name}) {
      if (part.isBlank() || part.endsWith(".")) {
        return Optional.of("A name cannot be empty, or end in a dot.");
      } else if (Pattern.compile(FORBIDDEN).matcher(part).find()) {
        return Optional.of("A name can hold none of \\ / : * ? \" < > |");
      }
    }
    try {
      return Optional.of("That exists already.")
          .filter(words -> nested && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
    } catch (InvalidPathException e) {
      return Optional.of("This system cannot store that name.");
    }
  }

  /** The name of a folder for something that may be called anything. */
  static String after(String name) {
    return name.replaceAll(FORBIDDEN + "|^\\.|\\.$", "-");
  }
}
