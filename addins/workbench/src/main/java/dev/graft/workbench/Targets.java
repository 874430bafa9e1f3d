package dev.graft.workbench;

import dev.graft.core.api.Location;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The folder and the files that the command line names. */
record Targets(@Nullable Path folder, List<Location> files, boolean newWindow) {
  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Targets parse(List<String> arguments) {
    Path folder = null;
    List<Location> files = new ArrayList<>();
    boolean options = true;
    boolean newWindow = false;
    for (String argument : arguments) {
      if (options && argument.equals("--")) {
        options = false;
      } else if (options && argument.equals("--new-window")) {
        newWindow = true;
      } else if (options && argument.startsWith("-")) {
        throw new IllegalArgumentException("unknown option '" + argument + "'");
      } else {
        Location target = locate(argument);
        if (!Files.isDirectory(target.file())) {
          files.add(target);
        } else if (folder == null || folder.equals(target.file())) {
          folder = target.file();
        } else {
          throw new IllegalArgumentException(
              "a window has one folder, but both "
                  + folder
                  + " and "
                  + target.file()
                  + " were given");
        }
      }
    }
    return new Targets(folder, files, newWindow);
  }

  // A file that really is called "notes:12" wins over line 12 of "notes".
  private static Location locate(String argument) {
    if (new File(argument).exists()) {
      return Location.of(absolute(argument));
    }
    Matcher place = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?:?").matcher(argument);
    if (place.matches() && new File(place.group(1)).exists()) {
      return new Location(
          absolute(place.group(1)),
          Integer.parseInt(place.group(2)),
          place.group(3) == null ? 1 : Integer.parseInt(place.group(3)));
    }
    throw new IllegalArgumentException("'" + argument + "' is not a command, a file or a folder");
  }

  private static Path absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize();
  }
}
