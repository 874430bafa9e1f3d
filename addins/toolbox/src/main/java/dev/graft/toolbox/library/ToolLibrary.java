package dev.graft.toolbox.library;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.Toolbox;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The {@link Toolbox} service, with the further edits that the pad offers. */
public final class ToolLibrary implements Toolbox, AutoCloseable {
  private final Shipped shipped;
  private final ChangesFile file;
  private final Faults faults;
  private final Discovery discovery;
  private final Listeners listeners = new Listeners();
  private final Subscription following;

  /** Kept as steps, so that saving adds them to what another window has saved meanwhile. */
  private final List<Consumer<Changes>> unsaved = new ArrayList<>();

  private Changes changes = new Changes();

  ToolLibrary(AddinTree tree, Faults faults, Directories directories, Discovery discovery) {
    this.faults = faults;
    this.discovery = discovery;
    shipped = new Shipped(tree, faults);
    file = new ChangesFile(directories.user().resolve("toolbox.xml"));
    following = tree.onChange(Shipped.PATH, () -> EventQueue.invokeLater(listeners::fire));
    file.read(changes).forEach(faults::report);
  }

  /** With what is hidden, and with categories that are not stored. */
  public List<Category> all(List<Category> found) {
    // A large project has many beans, which must not push the controls out of sight.
    return changes.applyTo(
        Stream.concat(found.stream(), shipped.categories().stream())
            .sorted(Comparator.comparing(category -> category.id().equals(Discovery.OWN_BEANS)))
            .toList());
  }

  public boolean isHidden(String id) {
    return changes.hidden.contains(id);
  }

  /** Whether the user added it, so that it can be removed. */
  public boolean isAdded(String id) {
    return changes.tools.containsKey(id)
        || (changes.categories.containsKey(id)
            && shipped.categories().stream().noneMatch(category -> category.id().equals(id)));
  }

  @Override
  public List<Category> categories() {
    return all(List.of()).stream()
        .filter(category -> !isHidden(category.id()))
        .map(
            category ->
                new Category(
                    category.id(),
                    category.label(),
                    category.scope(),
                    category.tools().stream().filter(tool -> !isHidden(tool.id())).toList()))
        .toList();
  }

  @Override
  public void add(Category category) {
    change(all -> all.add(category));
  }

  public void change(Consumer<Changes> step) {
    unsaved.add(step);
    step.accept(changes);
    listeners.fire();
  }

  @Override
  public List<Tool> scan(String library, Progress progress) {
    return discovery.inLibrary(library, progress).tools();
  }

  @Override
  public void save() {
    Changes merged = new Changes();
    List<Diagnostic> problems = file.read(merged);
    if (!problems.isEmpty()) {
      throw new DiagnosticException(
          problems.get(0).location(), problems.get(0).message() + "; the file was left as it is");
    }
    unsaved.forEach(step -> step.accept(merged));
    file.write(merged);
    unsaved.clear();
    changes = merged;
    listeners.fire();
  }

  @Override
  public void reload() {
    unsaved.clear();
    changes = new Changes();
    file.read(changes).forEach(faults::report);
    listeners.fire();
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  @Override
  public void close() {
    following.close();
  }
}
