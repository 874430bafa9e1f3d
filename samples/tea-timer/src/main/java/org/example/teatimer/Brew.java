package org.example.teatimer;

import dev.graft.core.api.Codon;

/** One class serves every kind of tea: the codon says how long it takes. */
record Brew(Clock clock, Codon codon) implements Runnable {
  @Override
  public void run() {
    clock.start(Integer.parseInt(codon.required("data-seconds")));
  }
}
