package dev.graft.explorer.api;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import java.util.List;

/**
 * The class of a {@code <View id label class>} at {@code /Graft/SolutionExplorer/Views}. It
 * arranges a solution's parts, and the explorer fills in what is inside them, with their menus.
 */
public interface View {
  /** What stands directly below the solution. Called off the event thread. */
  List<Node> nodes(Solution solution);

  /** A row of a view. */
  sealed interface Node {}

  /**
   * An assembly, a deployment, a solution folder or a file. The solution's own folder stands for
   * those of its files that belong to none of the assemblies shown.
   *
   * @param children come before what the part holds itself
   */
  record Part(Address address, List<Node> children) implements Node {
    public Part {
      children = List.copyOf(children);
    }

    public Part(Address address) {
      this(address, List.of());
    }
  }

  /** A heading; {@code icon} is the name of one of the workbench's icons. */
  record Group(String label, String icon, List<Node> children) implements Node {
    public Group {
      children = List.copyOf(children);
    }
  }
}
