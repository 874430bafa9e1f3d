package dev.graft.workbench.look;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.workbench.util.SimpleAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;

/** One menu item for each theme. */
record ThemeMenu(Themes themes, Settings settings) implements Supplier<List<Action>> {
  @Override
  public List<Action> get() {
    List<Action> items = new ArrayList<>();
    for (Codon theme : themes.all()) {
      items.add(
          new SimpleAction(
                  theme.attribute("label").orElse(theme.id()),
                  () -> settings.put(Themes.THEME, theme.id()))
              .checked(themes.current().equals(Optional.of(theme))));
    }
    return items;
  }
}
