package dev.graft.debuggerui.session;

import dev.graft.core.api.AddinTree;
import dev.graft.workbench.api.Workbench;
import java.util.Optional;

/**
 * Debug, beside each way to run tests. It restarts through the menu, and so needs no testing addin.
 */
final class TestMode extends Starter.Mode {
  TestMode(Starter starter, AddinTree tree, Workbench workbench) {
    super(
        starter,
        new Launching(
            "Tests",
            Optional.of(
                () ->
                    tree.codons("/Graft/Workbench/MainMenu/Run").stream()
                        .filter(codon -> codon.id().equals("RerunTests"))
                        .findFirst()
                        .ifPresent(
                            rerun -> rerun.create(Runnable.class, workbench.context()).run()))));
  }
}
