package dev.graft.toolbox.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The file that holds the user's {@link Changes}. */
record ChangesFile(Path file) {
  private static final String FORMAT = "1";

  /**
   * Reads into {@code changes} all that it can. A bad entry costs itself alone, and is returned.
   */
  List<Diagnostic> read(Changes changes) {
    List<Diagnostic> problems = new ArrayList<>();
    try {
      if (Files.exists(file)) {
        XmlElement root = XmlElement.read(file);
        if (!root.name().equals("Toolbox") || !root.required("format").equals(FORMAT)) {
          throw new DiagnosticException(
              root.location(), "this Graft reads only <Toolbox format=\"" + FORMAT + "\">");
        }
        for (XmlElement entry : root.children()) {
          try {
            read(entry, changes);
          } catch (DiagnosticException e) {
            problems.add(e.diagnostic());
          }
        }
      }
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
    }
    return problems;
  }

  private static void read(XmlElement entry, Changes changes) {
    String id = entry.required("id");
    switch (entry.name()) {
      case "Category" ->
          changes.add(new Category(id, entry.required("label"), entry.required("for"), List.of()));
      case "Snippet" ->
          changes.add(
              entry.required("in"),
              Tool.snippet(id, entry.required("label"), entry.required("text")));
      case "Component" ->
          changes.add(
              entry.required("in"),
              new Tool(
                  id,
                  Tool.Kind.COMPONENT,
                  entry.required("label"),
                  entry.required("type"),
                  entry.required("icon"),
                  entry.required("base"),
                  entry.children().stream()
                      .map(
                          library ->
                              new Tool.Library(
                                  library.required("kind"),
                                  library.required("value"),
                                  library.required("file")))
                      .toList()));
      case "Move" -> changes.homes.put(id, entry.required("in"));
      case "Rename" -> changes.rename(id, entry.required("label"));
      case "Hide" -> changes.setHidden(id, true);
      case "Order" ->
          changes.orders.put(
              id, entry.children().stream().map(item -> item.required("id")).toList());
      default ->
          throw new DiagnosticException(
              entry.location(), "<" + entry.name() + "> is no entry of a toolbox");
    }
  }

  void write(Changes changes) {
    XmlText xml = new XmlText().open("Toolbox", "format", FORMAT);
    changes.categories.forEach(
        (id, category) ->
            xml.empty("Category", "id", id, "label", category.label(), "for", category.scope()));
    changes.tools.forEach(
        (id, tool) -> {
          String home = changes.homes.getOrDefault(id, "");
          if (tool.kind() == Tool.Kind.SNIPPET) {
            xml.empty("Snippet", "id", id, "in", home, "label", tool.label(), "text", tool.value());
          } else {
            xml.open(
                "Component",
                "id",
                id,
                "in",
                home,
                "label",
                tool.label(),
                "type",
                tool.value(),
                "base",
                tool.base(),
                "icon",
                tool.icon());
            tool.libraries()
                .forEach(
                    library ->
                        xml.empty(
                            "Library",
                            "kind",
                            library.kind(),
                            "value",
                            library.value(),
                            "file",
                            library.file()));
            xml.close();
          }
        });
    changes.homes.forEach(
        (id, home) -> {
          if (!changes.tools.containsKey(id)) {
            xml.empty("Move", "id", id, "in", home);
          }
        });
    changes.labels.forEach((id, label) -> xml.empty("Rename", "id", id, "label", label));
    changes.hidden.forEach(id -> xml.empty("Hide", "id", id));
    changes.orders.forEach(
        (id, order) -> {
          xml.open("Order", "id", id);
          order.forEach(item -> xml.empty("Item", "id", item));
          xml.close();
        });
    byte[] bytes = xml.close().toString().getBytes(UTF_8);
    if (bytes.length > 16 << 20) {
      throw new DiagnosticException(
          Location.of(file), "a toolbox may hold 16 MiB; remove some of its items");
    }
    try {
      AtomicFiles.write(file, bytes);
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
  }
}
