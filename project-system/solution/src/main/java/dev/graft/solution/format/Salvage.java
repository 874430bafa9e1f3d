package dev.graft.solution.format;

import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what it can of a solution file that is not well-formed. It goes by the tags that open,
 * since each belongs in one kind of parent, and so does without end tags that are missing or
 * misspelt.
 */
final class Salvage {
  private static final int MAX_DEPTH = 100;
  private static final Pattern TAG = Pattern.compile("<!--|<(/?)([\\w.:-]++)([^<>]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<![\\w.:-])([\\w.:-]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");
  private static final Set<String> PARENTS =
      Set.of("Solution", "Folder", "Assembly", "Deployment", "Location", "Run");
  private static final Set<String> OUTERMOST =
      Set.of("Folder", "Assembly", "Deployment", "Maven", "Project");

  private Salvage() {}

  /** Empty when not even the root's start tag is there. */
  static Optional<XmlElement> read(Path file) {
    String text;
    try {
      text = EncodedText.decode(EncodedText.bytesOf(file)).text().replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      return Optional.empty();
    }
    List<XmlElement> open = new ArrayList<>();
    Matcher tag = TAG.matcher(text);
    int line = 1;
    int lineStart = 0;
    int counted = 0;
    for (int at = 0; at >= 0 && open.size() < MAX_DEPTH && tag.find(at); ) {
      for (; counted < tag.start(); counted++) {
        if (text.charAt(counted) == '\n') {
          line++;
          lineStart = counted + 1;
        }
      }
      at = tag.group(2) == null ? text.indexOf("-->", tag.end()) : tag.end();
      if (tag.group(2) != null && tag.group(1).isEmpty()) {
        start(open, tag.group(2), tag.group(3), new Location(file, line, counted - lineStart + 1));
      } else if (tag.group(2) != null) {
        int last = open.stream().map(XmlElement::name).toList().lastIndexOf(tag.group(2));
        open.subList(last > 0 ? last : open.size(), open.size()).clear();
      }
    }
    return open.stream().findFirst();
  }

  private static void start(List<XmlElement> open, String name, String rest, Location location) {
    Map<String, String> attributes = new LinkedHashMap<>();
    ATTRIBUTE
        .matcher(rest)
        .results()
        .forEach(
            found ->
                attributes.put(
                    found.group(1),
                    EncodedText.unescape(
                        Objects.requireNonNullElse(found.group(2), found.group(3)))));
    XmlElement element = new XmlElement(name, attributes, new ArrayList<>(), "", location);
    while (open.size() > 1 && !holds(open.get(open.size() - 1).name(), name)) {
      open.remove(open.size() - 1);
    }
    if (!open.isEmpty()) {
      open.get(open.size() - 1).children().add(element);
    }
    if (open.isEmpty() || (PARENTS.contains(name) && !rest.stripTrailing().endsWith("/"))) {
      open.add(element);
    }
  }

  private static boolean holds(String parent, String child) {
    if (OUTERMOST.contains(child)) {
      return parent.equals("Folder");
    }
    return !List.of("Location", "Run").containsAll(List.of(parent, child));
  }
}
