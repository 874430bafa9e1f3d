package dev.graft.toolbox.ui;

import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import org.jspecify.annotations.Nullable;

/**
 * A line of the pad: a category's heading, or one of its tools.
 *
 * @param problem why the tool is greyed out, or nothing
 */
record Row(
    Category category, @Nullable Tool tool, boolean collapsed, boolean hidden, String problem) {
  String id() {
    return tool == null ? category.id() : tool.id();
  }

  String label() {
    return tool == null ? category.label() : tool.label();
  }
}
