package dev.graft.workbench.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Addin;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.util.EventThread;
import java.awt.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;
import org.jspecify.annotations.Nullable;

/** Keeps the look in step with the settings and the {@code Theme} codons. */
public final class Themes {
  public static final String THEME = "workbench.theme";
  public static final String ZOOM = "workbench.zoom";

  private static final String PATH = "/Graft/Workbench/Themes";

  private final AddinTree tree;
  private final Settings settings;
  private final Addin addin;
  private final Listeners listeners = new Listeners();
  private @Nullable Codon applied;
  private int appliedZoom;

  Themes(AddinTree tree, Settings settings, Addin addin) {
    this.tree = tree;
    this.settings = settings;
    this.addin = addin;
    settings.onChange(THEME, () -> EventThread.later(this::apply));
    settings.onChange(ZOOM, () -> EventThread.later(this::apply));
    tree.onChange(PATH, () -> EventThread.await(this::apply));
  }

  public List<Codon> all() {
    return tree.codons(PATH);
  }

  /** The chosen theme, or the first while that one's addin is away. */
  public Optional<Codon> current() {
    String chosen = settings.get(THEME).orElse("").strip();
    for (Codon theme : all()) {
      if (theme.id().equalsIgnoreCase(chosen)) {
        return Optional.of(theme);
      }
    }
    return all().isEmpty() ? Optional.empty() : Optional.of(all().get(0));
  }

  /** In percent. */
  public int zoom() {
    return Math.max(50, Math.min(300, settings.getInt(ZOOM, 100)));
  }

  /** Calls {@code listener} after a switch, for components that are in no window. */
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  public void apply() {
    Codon theme = current().orElse(null);
    if (appliedZoom == zoom() && Objects.equals(theme, applied)) {
      return;
    }
    Map<String, String> colours = new HashMap<>(addin.properties("look.properties"));
    if (theme != null) {
      theme.attribute("file").ifPresent(file -> colours.putAll(theme.addin().properties(file)));
    }
    FlatLaf look = theme != null && theme.flag("dark") ? new FlatDarkLaf() : new FlatLightLaf();
    look.setExtraDefaults(colours);
    // The event thread's context class loader need not be ours, and Swing would look there.
    UIManager.put("ClassLoader", Themes.class.getClassLoader());
    FlatLaf.setup(look);
    UIScale.setZoomFactor(zoom() / 100f);
    UIManager.put("Graft.codeFont", (UIDefaults.LazyValue) defaults -> codeFont());
    applied = theme;
    appliedZoom = zoom();
    FlatLaf.updateUI();
    listeners.fire();
  }

  // Elsewhere "Monospaced" is the font that the user's desktop prefers; on these it is Courier.
  private static Font codeFont() {
    String family =
        SystemInfo.isWindows ? "Consolas" : SystemInfo.isMacOS ? "Menlo" : Font.MONOSPACED;
    return new FontUIResource(FontUtils.getCompositeFont(family, Font.PLAIN, UIScale.scale(13)));
  }
}
