package dev.graft.workbench.editors;

import dev.graft.core.api.Settings;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.util.SimpleAction;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.Action;

/** The folders that were opened last, as menu items. */
record RecentFolders(Settings settings, Workbench workbench, Icons icons, OpenFolder open)
    implements Supplier<List<Action>> {
  private static final String KEY = "workbench.recentFolders";
  private static final int KEPT = 10;

  static void remember(Settings settings, Path folder) {
    Set<String> recent = new LinkedHashSet<>(List.of(folder.toString()));
    recent.addAll(stored(settings));
    settings.put(
        KEY, String.join("\n", List.copyOf(recent).subList(0, Math.min(KEPT, recent.size()))));
  }

  private static List<String> stored(Settings settings) {
    return settings.get(KEY).orElse("").lines().toList();
  }

  static String nameOf(Path folder) {
    return Objects.requireNonNullElse(folder.getFileName(), folder).toString();
  }

  @Override
  public List<Action> get() {
    List<Action> items = new ArrayList<>();
    for (String name : stored(settings)) {
      if (new File(name).isDirectory() && !open.path().equals(Optional.of(Path.of(name)))) {
        items.add(
            new SimpleAction(nameOf(Path.of(name)), () -> workbench.open(Path.of(name)))
                .with(Action.SHORT_DESCRIPTION, name)
                .with(Action.SMALL_ICON, icons.named("folder")));
      }
    }
    return items;
  }
}
