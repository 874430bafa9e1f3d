package dev.graft.workbench.pads;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.dock.DockPanel;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JComponent;
import org.openide.util.Lookup;

/** The tab of one {@code Pad} codon. */
final class PadPanel extends DockPanel {
  private final Codon codon;
  private final Pads pads;
  private final Icons icons;

  PadPanel(Codon codon, Pads pads, Icons icons) {
    this.codon = codon;
    this.pads = pads;
    this.icons = icons;
  }

  Codon codon() {
    return codon;
  }

  @Override
  public String id() {
    return codon.id();
  }

  @Override
  public String title() {
    return codon.attribute("title").orElse(codon.id());
  }

  @Override
  public Icon icon() {
    return icons.named(codon.attribute("icon").orElse("pad"));
  }

  @Override
  public void requestClose() {
    pads.close(this);
  }

  @Override
  protected Optional<Part> create() {
    return codon.call(
        () -> {
          // The smallest pad is a plain component, and needs only the JDK.
          Object made = codon.create(Object.class, Lookup.EMPTY);
          if (made instanceof JComponent component) {
            return () -> component;
          } else if (made instanceof Part part) {
            return part;
          }
          throw new DiagnosticException(
              codon.location(),
              codon + ": " + made.getClass().getName() + " is neither a Part nor a JComponent");
        });
  }
}
