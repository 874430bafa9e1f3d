package dev.graft.addinmanager.cli;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What the shells ask when Tab is pressed. It reads the tree, so it knows every addin's commands.
 */
@Command
final class CompleteCommand implements Runnable {
  /** The launcher takes these out before a command sees them. */
  private static final List<String> COMMON = List.of("--help", "--verbose", "--safe-mode", "--dev");

  private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");

  private final AddinTree tree;
  private final Invocation invocation;
  private final Lookup services;

  @Option(names = "--all", description = "List every command, with its options and arguments.")
  private boolean all;

  @Parameters(
      paramLabel = "WORD",
      description = "After --, the words so far; the last is completed.")
  private List<String> words = new ArrayList<>();

  CompleteCommand(AddinTree tree, Invocation invocation, Lookup services) {
    this.tree = tree;
    this.invocation = invocation;
    this.services = services;
  }

  @Override
  public void run() {
    if (all) {
      commands().forEach(command -> list(command.id(), specOf(command)));
    } else {
      String begun = words.isEmpty() ? "" : words.get(words.size() - 1);
      candidates(words.subList(0, Math.max(0, words.size() - 1)), begun)
          .filter(word -> word.startsWith(begun))
          .distinct()
          .sorted()
          .forEach(invocation.out()::println);
    }
  }

  /** Where there are none, the shell offers files. */
  private Stream<String> candidates(List<String> before, String begun) {
    List<String> rest = withoutCommon(before);
    if (rest.contains("--") || rest.contains("--dev")) {
      return Stream.empty();
    } else if (rest.isEmpty() && !begun.startsWith("-")) {
      return commands().map(Codon::id);
    }
    Optional<Codon> named =
        commands().filter(command -> rest.indexOf(command.id()) == 0).findFirst();
    CommandSpec spec =
        named
            .or(() -> commands().filter(command -> command.flag("default")).findFirst())
            .map(CompleteCommand::specOf)
            .orElseGet(CommandSpec::create);
    for (String word : rest.subList(named.isPresent() ? 1 : 0, rest.size())) {
      CommandLine below = spec.subcommands().get(word);
      spec = below == null ? spec : below.getCommandSpec();
    }
    OptionSpec open = rest.isEmpty() ? null : spec.optionsMap().get(rest.get(rest.size() - 1));
    if (open != null && open.arity().min() > 0) {
      List<String> values = new ArrayList<>();
      Optional.ofNullable(open.completionCandidates()).ifPresent(each -> each.forEach(values::add));
      return values.stream();
    } else if (!begun.startsWith("-")) {
      return spec.subcommands().keySet().stream();
    }
    return Stream.of(
            spec.options().stream()
                .filter(option -> !option.hidden())
                .flatMap(option -> Stream.of(option.names())),
            COMMON.stream(),
            rest.isEmpty() ? Stream.of("--version") : Stream.<String>empty())
        .flatMap(names -> names);
  }

  /** A {@code --dev} that still lacks its folder stays. */
  private static List<String> withoutCommon(List<String> before) {
    List<String> rest = new ArrayList<>();
    for (String word : before) {
      if (!rest.remove("--dev") && (word.equals("--dev") || !COMMON.contains(word))) {
        rest.add(word);
      }
    }
    return rest;
  }

  private Stream<Codon> commands() {
    return tree.codons("/Graft/Commands").stream()
        .filter(command -> command.availability(services) == Codon.Availability.AVAILABLE);
  }

  /** A command without annotations has the options that its {@code usage} names. */
  private static CommandSpec specOf(Codon command) {
    CommandSpec spec =
        command
            .call(
                () ->
                    CommandSpec.forAnnotatedObjectLenient(
                        command.create(Object.class, Lookup.EMPTY)))
            .orElseGet(CommandSpec::create);
    OPTION
        .matcher(command.attribute("usage").orElse(""))
        .results()
        .map(MatchResult::group)
        .filter(name -> spec.findOption(name) == null)
        .forEach(name -> spec.addOption(OptionSpec.builder(name).build()));
    return spec;
  }

  private void list(String name, CommandSpec spec) {
    invocation.out().println(name + ": command");
    for (OptionSpec option : spec.options()) {
      for (String flag : option.names()) {
        list(name, flag + (option.arity().max() > 0 ? " VALUE" : ""), option);
      }
    }
    spec.positionalParameters()
        .forEach(argument -> list(name, "argument " + argument.index(), argument));
    spec.subcommands().forEach((word, below) -> list(name + " " + word, below.getCommandSpec()));
  }

  private void list(String command, String what, ArgSpec argument) {
    invocation.out().println(command + ": takes " + what);
    if (argument.required() && argument.group() == null) {
      invocation.out().println(command + ": demands " + what);
    }
  }
}
