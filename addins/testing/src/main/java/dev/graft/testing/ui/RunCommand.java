package dev.graft.testing.ui;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.testing.run.Selection;
import dev.graft.testing.run.TestNode;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Icons;
import java.awt.event.ActionEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.openide.util.Lookup;

/**
 * Runs the tests that {@code data-tests} names. As a builder it offers that once for each mode, or
 * with {@code data-others} for each but the plain one.
 */
record RunCommand(Codon codon, Runs runs, AddinTree tree, Icons icons, Lookup context)
    implements Runnable, Supplier<List<Action>> {
  @Override
  public void run() {
    boolean again = Set.of("last", "failed").contains(codon.required("data-tests"));
    Optional<Codon> mode =
        runs.last()
            .filter(last -> again)
            .flatMap(Runs.Order::mode)
            .filter(tree.codons(Runs.MODES)::contains);
    selection().ifPresent(tests -> runs.start(new Runs.Order(tests, mode)));
  }

  @Override
  public List<Action> get() {
    List<Action> all =
        selection()
            .map(
                tests ->
                    actions(runs, tree, icons, tests, codon.attribute("data-label").orElse("")))
            .orElse(List.of());
    return codon.flag("data-others") ? all.stream().skip(1).toList() : all;
  }

  /** Run, and then each mode's verb, before {@code what}. */
  static List<Action> actions(
      Runs runs, AddinTree tree, Icons icons, Selection tests, String what) {
    Stream<Optional<Codon>> modes =
        tree.codons(Runs.MODES).stream()
            .filter(mode -> mode.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE)
            .map(Optional::of);
    return Stream.concat(Stream.of(Optional.<Codon>empty()), modes)
        .<Action>map(
            mode ->
                new AbstractAction(
                    (mode.map(found -> found.required("label")).orElse("Run") + " " + what).strip(),
                    icons.named(mode.flatMap(found -> found.attribute("icon")).orElse("run"))) {
                  @Override
                  public void actionPerformed(ActionEvent event) {
                    runs.start(new Runs.Order(tests, mode));
                  }
                })
        .toList();
  }

  private Optional<Selection> selection() {
    return switch (codon.required("data-tests")) {
      case "all" -> Optional.of(new Selection.All(""));
      case "last" -> runs.last().map(Runs.Order::selection);
      case "failed" -> earlier(runs.results().all().filter(TestNode::failedItself).toList());
      case "result" ->
          Optional.ofNullable(context.lookup(TestNode.class))
              .flatMap(node -> earlier(List.of(node)));
      case "caret" -> TestGutter.atCaret(context.lookup(Editor.class));
      default -> inExplorer();
    };
  }

  /** An assembly has no id to run it by, so its failure repeats the whole run. */
  private Optional<Selection> earlier(List<TestNode> tests) {
    return tests.stream().anyMatch(test -> test.id().isEmpty())
        ? runs.last().map(Runs.Order::selection)
        : Optional.of(Selection.Earlier.of(tests));
  }

  private Optional<Selection> inExplorer() {
    Solution solution = context.lookup(Solution.class);
    Address address = context.lookup(Address.class);
    Path path = context.lookup(Path.class);
    Assembly assembly = context.lookup(Assembly.class);
    if (solution == null || address == null) {
      return Optional.empty();
    } else if (address.kind() == Address.Kind.SOLUTION) {
      return Optional.of(new Selection.All(""));
    } else if (assembly != null
        && (address.kind() == Address.Kind.ASSEMBLY
            || (address.kind() == Address.Kind.ITEM && assembly.folder().equals(path)))) {
      return assembly.test().sources().stream().anyMatch(files -> Files.isDirectory(files.folder()))
          ? Optional.of(new Selection.All(assembly.name()))
          : Optional.empty();
    }
    return Optional.ofNullable(path)
        .filter(
            file ->
                (Files.isDirectory(file) || file.toString().endsWith(".java"))
                    && solution.targetsOf(file).stream()
                        .anyMatch(target -> target.scope() == Scope.TEST))
        .map(Selection.Under::new);
  }
}
