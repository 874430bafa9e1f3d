package dev.graft.core.launch;

import dev.graft.core.api.Invocation;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command line, with the options of the core taken out. */
final class CommandLineInvocation implements Invocation {
  private final List<String> arguments = new ArrayList<>();
  private final List<Path> devFolders = new ArrayList<>();
  private final PrintStream out;
  private final PrintStream err;
  private boolean verbose;
  private boolean safeMode;
  private boolean lacksDevFolder;

  private CommandLineInvocation(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  static CommandLineInvocation parse(List<String> words, PrintStream out, PrintStream err) {
    CommandLineInvocation invocation = new CommandLineInvocation(out, err);
    boolean options = true;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      options &= !word.equals("--");
      if (options && word.equals("--verbose")) {
        invocation.verbose = true;
      } else if (options && word.equals("--safe-mode")) {
        invocation.safeMode = true;
      } else if (options && word.equals("--dev")) {
        invocation.lacksDevFolder = !rest.hasNext();
        if (rest.hasNext()) {
          invocation.devFolders.add(Path.of(rest.next()).toAbsolutePath().normalize());
        }
      } else {
        invocation.arguments.add(word);
      }
    }
    return invocation;
  }

  String firstWord() {
    return arguments.isEmpty() ? "" : arguments.get(0);
  }

  /** Drops the first word, which has turned out to be a command's name. */
  void shift() {
    arguments.remove(0);
  }

  List<Path> devFolders() {
    return List.copyOf(devFolders);
  }

  boolean lacksDevFolder() {
    return lacksDevFolder;
  }

  boolean safeMode() {
    return safeMode;
  }

  @Override
  public List<String> arguments() {
    return List.copyOf(arguments);
  }

  @Override
  public PrintStream out() {
    return out;
  }

  @Override
  public PrintStream err() {
    return err;
  }

  @Override
  public boolean choosesAddins() {
    return safeMode || !devFolders.isEmpty();
  }

  @Override
  public boolean verbose() {
    return verbose;
  }
}
