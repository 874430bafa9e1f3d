package dev.graft.workbench.api;

import javax.swing.JComponent;

/** The class of an {@code OptionPage} codon. It is made when the user first turns to it. */
public interface OptionPage {
  JComponent component();

  /** Stores what the page shows; called on OK and Apply. */
  void apply();
}
