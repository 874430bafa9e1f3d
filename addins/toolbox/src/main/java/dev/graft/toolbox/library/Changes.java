package dev.graft.toolbox.library;

import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The user's toolbox, as its difference from the shipped one. Ids that are not known now are kept,
 * since their addin may come back.
 */
public final class Changes {
  /** The key in {@link #orders} for the categories themselves. */
  static final String TOP = "";

  /** The user's categories, each without its tools. */
  final Map<String, Category> categories = new LinkedHashMap<>();

  final Map<String, Tool> tools = new LinkedHashMap<>();

  /** The category of each tool that was added or moved. */
  final Map<String, String> homes = new LinkedHashMap<>();

  final Map<String, String> labels = new LinkedHashMap<>();
  final Set<String> hidden = new LinkedHashSet<>();
  final Map<String, List<String>> orders = new LinkedHashMap<>();

  public void add(Category category) {
    categories.putIfAbsent(
        category.id(), new Category(category.id(), category.label(), category.scope(), List.of()));
    category.tools().forEach(tool -> add(category.id(), tool));
  }

  public void add(String category, Tool tool) {
    tools.put(tool.id(), tool);
    homes.put(tool.id(), category);
  }

  public void rename(String id, String label) {
    labels.put(id, label);
  }

  public void setHidden(String id, boolean hide) {
    hidden.remove(id);
    if (hide) {
      hidden.add(id);
    }
  }

  /**
   * Takes away what the user added, with the tools that they added to it. Shipped tools go home.
   */
  public void remove(String id) {
    List<String> gone =
        Stream.concat(
                Stream.of(id), homes.keySet().stream().filter(tool -> id.equals(homes.get(tool))))
            .toList();
    Stream.of(
            categories.keySet(),
            tools.keySet(),
            homes.keySet(),
            labels.keySet(),
            orders.keySet(),
            hidden)
        .forEach(ids -> gone.forEach(ids::remove));
  }

  /** Gives a category these tools, in this order. */
  public void arrange(String category, List<String> order, String moved) {
    orders.put(category, List.copyOf(order));
    homes.put(moved, category);
  }

  public void arrangeCategories(List<String> order) {
    orders.put(TOP, List.copyOf(order));
  }

  /** Takes back renaming, hiding and ordering; with {@code additions}, also all that was added. */
  public void reset(boolean additions) {
    if (additions) {
      categories.clear();
      tools.clear();
    }
    homes.keySet().retainAll(tools.keySet());
    labels.clear();
    hidden.clear();
    orders.clear();
  }

  /** The library as the user has it, hidden items too. */
  List<Category> applyTo(List<Category> shipped) {
    Map<String, Category> heads = new LinkedHashMap<>();
    Stream.concat(shipped.stream(), categories.values().stream())
        .forEach(category -> heads.putIfAbsent(category.id(), category));
    Map<String, Tool> all = new LinkedHashMap<>();
    Map<String, String> where = new HashMap<>();
    for (Category category : shipped) {
      for (Tool tool : category.tools()) {
        all.putIfAbsent(tool.id(), tool);
        where.putIfAbsent(tool.id(), category.id());
      }
    }
    all.putAll(tools);
    homes.forEach(
        (tool, home) -> {
          if (heads.containsKey(home)) {
            where.put(tool, home);
          }
        });
    List<Category> result = new ArrayList<>();
    for (Category head : ordered(TOP, heads)) {
      Map<String, Tool> own = new LinkedHashMap<>(all);
      own.keySet().removeIf(tool -> !head.id().equals(where.get(tool)));
      result.add(
          new Category(
              head.id(),
              labels.getOrDefault(head.id(), head.label()),
              head.scope(),
              ordered(head.id(), own).stream()
                  .map(
                      tool ->
                          new Tool(
                              tool.id(),
                              tool.kind(),
                              labels.getOrDefault(tool.id(), tool.label()),
                              tool.value(),
                              tool.icon(),
                              tool.base(),
                              tool.libraries()))
                  .toList()));
    }
    return result;
  }

  /** In the user's order. What that does not name follows the item that it follows as shipped. */
  private <T> List<T> ordered(String key, Map<String, T> items) {
    List<String> order =
        new ArrayList<>(
            orders.getOrDefault(key, List.of()).stream()
                .distinct()
                .filter(items::containsKey)
                .toList());
    String previous = null;
    for (String id : items.keySet()) {
      if (!order.contains(id)) {
        order.add(
            tools.containsKey(id) || categories.containsKey(id)
                ? order.size()
                : order.indexOf(previous) + 1,
            id);
      }
      previous = id;
    }
    return order.stream().map(items::get).toList();
  }
}
