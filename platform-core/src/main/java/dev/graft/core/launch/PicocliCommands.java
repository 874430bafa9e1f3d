package dev.graft.core.launch;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Invocation;
import java.io.PrintWriter;
import java.lang.reflect.AnnotatedElement;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs a command that carries picocli's annotations. Others never pay for loading picocli. */
final class PicocliCommands {
  private final Codon codon;
  private final Invocation invocation;

  PicocliCommands(Codon codon, Invocation invocation) {
    this.codon = codon;
    this.invocation = invocation;
  }

  static boolean isAnnotated(Class<?> command) {
    List<AnnotatedElement> parts = new ArrayList<>();
    for (Class<?> type = command;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      parts.add(type);
      parts.addAll(List.of(type.getDeclaredFields()));
      parts.addAll(List.of(type.getDeclaredMethods()));
    }
    for (AnnotatedElement part : parts) {
      for (java.lang.annotation.Annotation annotation : part.getDeclaredAnnotations()) {
        if (annotation.annotationType().getName().startsWith("picocli.")) {
          return true;
        }
      }
    }
    return false;
  }

  int execute(String program, Object command) throws Exception {
    // No command takes a JDBC value, and loading those converters is slow.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    CommandLine line = new CommandLine(command);
    CommandSpec spec = line.getCommandSpec().name(program + " " + codon.id());
    if (spec.usageMessage().description().length == 0) {
      spec.usageMessage().description(codon.attribute("description").orElse("").replace("%", "%%"));
    }
    addHelp(line);
    line.setOut(new PrintWriter(invocation.out(), true, Charset.defaultCharset()));
    line.setExpandAtFiles(false);
    try {
      CommandLine.ParseResult parsed =
          line.parseArgs(invocation.arguments().toArray(new String[0]));
      return new CommandLine.RunLast().execute(parsed);
    } catch (CommandLine.ParameterException e) {
      invocation.err().println("error: " + e.getMessage());
      invocation.err().print(e.getCommandLine().getUsageMessage());
      return Launcher.WRONG_USAGE;
    } catch (CommandLine.ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  private static void addHelp(CommandLine line) {
    if (line.getCommandSpec().findOption("--help") == null) {
      line.getCommandSpec()
          .addOption(
              OptionSpec.builder("--help").usageHelp(true).description("Show this help.").build());
    }
    line.getSubcommands().values().forEach(PicocliCommands::addHelp);
  }
}
