package dev.graft.workbench.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A tree of splits whose leaves are groups of tabs. */
public sealed interface Node {
  /** The key that stands for the {@link Center} where a group's key is asked for. */
  int CENTER = -1;

  /** Two parts; the first gets {@code ratio} of the room while both show. */
  record Split(boolean beside, double ratio, Node first, Node second) implements Node {}

  /** Panels in tabs. The key tells the group from the others of its layout. */
  record Tabs(int key, List<String> panels, String selected) implements Node {
    static Tabs of(int key, String panel) {
      return new Tabs(key, List.of(panel), panel);
    }
  }

  /** The editor area, among the pads. */
  record Center() implements Node {}

  /** Puts {@code added} at a side of this node, with {@code share} of the room. */
  default Node beside(Node added, Side side, double share) {
    return side.isFirst()
        ? new Split(side.isBeside(), share, added, this)
        : new Split(side.isBeside(), 1 - share, this, added);
  }

  /** Changes each leaf, and folds away the groups that are empty afterwards. */
  default Node map(UnaryOperator<Node> change) {
    if (!(this instanceof Split split)) {
      return change.apply(this);
    }
    Node first = split.first().map(change);
    Node second = split.second().map(change);
    return first.isEmpty()
        ? second
        : second.isEmpty() ? first : new Split(split.beside(), split.ratio(), first, second);
  }

  default boolean isEmpty() {
    return this instanceof Tabs tabs && tabs.panels().isEmpty();
  }

  default List<Tabs> groups() {
    List<Tabs> groups = new ArrayList<>();
    if (this instanceof Split split) {
      groups.addAll(split.first().groups());
      groups.addAll(split.second().groups());
    } else if (this instanceof Tabs tabs) {
      groups.add(tabs);
    }
    return groups;
  }

  default boolean has(Predicate<String> panel, boolean orCenter) {
    if (this instanceof Split split) {
      return split.first().has(panel, orCenter) || split.second().has(panel, orCenter);
    } else if (this instanceof Tabs tabs) {
      for (String id : tabs.panels()) {
        if (panel.test(id)) {
          return true;
        }
      }
      return false;
    }
    return orCenter;
  }

  default boolean hasCenter() {
    return has(panel -> false, true);
  }

  default boolean has(String panel) {
    return has(panel::equals, false);
  }

  /** Sets the ratio of the split at {@code route}: a 0 for each first part, a 1 for each second. */
  default Node withRatio(String route, double ratio) {
    if (!(this instanceof Split split)) {
      return this;
    }
    return new Split(
        split.beside(),
        route.isEmpty() ? ratio : split.ratio(),
        route.startsWith("0") ? split.first().withRatio(route.substring(1), ratio) : split.first(),
        route.startsWith("1")
            ? split.second().withRatio(route.substring(1), ratio)
            : split.second());
  }
}
