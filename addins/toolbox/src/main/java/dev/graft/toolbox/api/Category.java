package dev.graft.toolbox.api;

import java.util.List;

/**
 * A heading of the toolbox with its tools.
 *
 * @param scope where it is offered: the id of a {@link ToolTarget}'s codon, such as {@code form};
 *     the ending of a text file's name, such as {@code .java}; or {@code text} for any text
 */
public record Category(String id, String label, String scope, List<Tool> tools) {
  public Category {
    tools = List.copyOf(tools);
  }
}
