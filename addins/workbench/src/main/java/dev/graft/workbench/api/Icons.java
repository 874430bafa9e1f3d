package dev.graft.workbench.api;

import java.nio.file.Path;
import javax.swing.Icon;

/** Icons that follow the theme and the screen's scale. An unknown name gives a blank icon. */
public interface Icons {
  /** The file {@code NAME.svg} from one of the folders at {@code /Graft/Workbench/Icons}. */
  Icon named(String name);

  /** The icon that {@code /Graft/Workbench/FileIcons} gives a file of this name. */
  Icon forFile(Path file);
}
