package dev.graft.workbench;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.workbench.util.EventThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;

/** Runs each codon at {@code /Graft/Workbench/Startup} once, and closes it when it goes. */
final class StartupCodons {
  private static final String PATH = "/Graft/Workbench/Startup";

  private final AddinTree tree;
  private final Map<Codon, Optional<Runnable>> started = new LinkedHashMap<>();

  StartupCodons(AddinTree tree) {
    this.tree = tree;
  }

  void start() {
    tree.onChange(PATH, () -> EventThread.await(() -> follow(tree.codons(PATH))));
    follow(tree.codons(PATH));
  }

  void stop() {
    follow(List.of());
  }

  private void follow(List<Codon> codons) {
    List<Codon> newestFirst = new ArrayList<>(started.keySet());
    Collections.reverse(newestFirst);
    for (Codon codon : newestFirst) {
      if (!codons.contains(codon)
          && Objects.requireNonNull(started.remove(codon)).orElse(null)
              instanceof AutoCloseable open) {
        codon.call(
            () -> {
              open.close();
              return null;
            });
      }
    }
    for (Codon codon : codons) {
      if (!started.containsKey(codon)
          && codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE) {
        started.put(
            codon,
            codon.call(
                () -> {
                  Runnable work = codon.create(Runnable.class, Lookup.EMPTY);
                  work.run();
                  return work;
                }));
      }
    }
  }
}
