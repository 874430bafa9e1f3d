package dev.graft.explorer.pad;

import dev.graft.workbench.api.Notifications;
import java.util.List;

/**
 * Something that the status area tells, and what can be done about it.
 *
 * @param icon the name of one
 */
record Finding(String icon, String text, List<Notifications.Choice> fixes) {
  Finding(String icon, String text, Notifications.Choice... fixes) {
    this(icon, text, List.of(fixes));
  }
}
