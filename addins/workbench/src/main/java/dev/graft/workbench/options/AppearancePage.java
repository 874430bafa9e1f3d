package dev.graft.workbench.options;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.OptionPage;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.look.Themes;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;

/** The theme and the size of the interface. */
final class AppearancePage implements OptionPage {
  private final Settings settings;
  private final List<Codon> themes;
  private final JComboBox<String> theme = new JComboBox<>();
  private final JSpinner zoom;

  AppearancePage(Themes look, Settings settings) {
    this.settings = settings;
    themes = look.all();
    themes.forEach(
        codon -> theme.addItem(Widgets.plain(codon.attribute("label").orElse(codon.id()))));
    theme.setSelectedIndex(look.current().map(themes::indexOf).orElse(-1));
    zoom = new JSpinner(new SpinnerNumberModel(look.zoom(), 50, 300, 10));
  }

  @Override
  public JComponent component() {
    return new Form()
        .add("Theme", theme)
        .add("Interface size, in percent", zoom)
        .add(Widgets.muted("The size is on top of the screen's own scale."))
        .component();
  }

  @Override
  public void apply() {
    if (theme.getSelectedIndex() >= 0) {
      settings.put(Themes.THEME, themes.get(theme.getSelectedIndex()).id());
    }
    settings.put(Themes.ZOOM, zoom.getValue().toString());
  }
}
