package org.example.wordcount;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.example.wordcount.api.Counter;
import org.openide.util.Lookup;

/** Shows what every counter makes of the active file, as it was last saved. */
final class CountsPad implements Part {
  private static final String COUNTERS = "/WordCount/Counters";

  private final JTextArea counts = Widgets.named(new JTextArea(), "Counts");
  private final List<Subscription> subscriptions;

  CountsPad(Workbench workbench, AddinTree tree, Tasks tasks) {
    counts.setEditable(false);
    Runnable update =
        () ->
            workbench
                .activeEditor()
                .map(Editor::file)
                .ifPresent(
                    file -> tasks.run("Counting", progress -> count(file, tree), counts::setText));
    subscriptions =
        List.of(
            workbench.onChange(update),
            tree.onChange(COUNTERS, () -> SwingUtilities.invokeLater(update)));
    update.run();
  }

  private static String count(Path file, AddinTree tree) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    return tree.build(COUNTERS, Counter.class, Lookup.EMPTY).stream()
        .map(counter -> counter.count(text))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public JComponent component() {
    return counts;
  }

  /** A listener that stayed behind would keep the addin in memory after it is removed. */
  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
