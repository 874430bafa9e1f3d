package dev.graft.workbench.look;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.util.FileTypes;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Image;
import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** Finds icons by name in the folders that {@code IconSet} codons name. */
public final class SvgIcons implements Icons {
  private static final String SETS = "/Graft/Workbench/Icons";
  private static final int SIZE = 16;

  private final AddinTree tree;
  private final Map<String, Icon> known = new ConcurrentHashMap<>();

  SvgIcons(AddinTree tree) {
    this.tree = tree;
    tree.onChange(SETS, known::clear);
  }

  @Override
  public Icon named(String name) {
    Icon icon = known.get(name);
    if (icon == null) {
      icon = find(name).<Icon>map(FlatSVGIcon::new).orElseGet(Blank::new);
      known.put(name, icon);
    }
    return icon;
  }

  /**
   * Loads the SVG library by parsing one icon, which is most of what the first paint would wait
   * for.
   */
  public void preload() {
    if (named("folder") instanceof FlatSVGIcon icon) {
      icon.hasFound();
    }
  }

  /** The icon that a codon's attribute {@code icon} names. */
  public @Nullable Icon of(Codon codon) {
    Optional<String> name = codon.attribute("icon");
    return name.isPresent() ? named(name.get().strip()) : null;
  }

  @Override
  public Icon forFile(Path file) {
    return named(
        FileTypes.best(tree.codons("/Graft/Workbench/FileIcons"), file)
            .flatMap(codon -> codon.attribute("icon"))
            .orElse("file"));
  }

  /** The icon {@code logo} at the sizes that the desktop asks for. */
  public List<Image> windowImages() {
    return find("logo").map(FlatSVGUtils::createWindowIconImages).orElse(List.of());
  }

  // Later sets win, so that an addin can redraw the icons of one that it depends on.
  private Optional<URL> find(String name) {
    List<Codon> sets = tree.codons(SETS);
    for (int i = sets.size() - 1; i >= 0; i--) {
      File file =
          new File(
              new File(
                  sets.get(i).addin().folder().toFile(),
                  sets.get(i).attribute("folder").orElse("icons")),
              name + ".svg");
      if (file.isFile()) {
        try {
          return Optional.of(file.toURI().toURL());
        } catch (MalformedURLException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return Optional.empty();
  }

  private static final class Blank implements Icon {
    @Override
    public void paintIcon(Component component, Graphics g, int x, int y) {}

    @Override
    public int getIconWidth() {
      return UIScale.scale(SIZE);
    }

    @Override
    public int getIconHeight() {
      return UIScale.scale(SIZE);
    }
  }
}
