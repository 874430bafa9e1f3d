package dev.graft.solution.api;

import dev.graft.core.api.Location;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the frames of stack traces whose sources are in the solution. Thread-safe. */
public final class SourceLinks {
  /** The characters from {@code start} to {@code end} lead to {@code target}, in that class. */
  public record Link(int start, int end, String className, Location target) {}

  private static final int MAX_REMEMBERED = 10_000;

  // Such as "\tat app//shop.Cart$Line.add(Cart.java:12)".
  private static final Pattern FRAME =
      Pattern.compile(
          "^[ \\t]*+at (?:[^\\s/(]*+/){0,2}(?<type>[^\\s/(]+)\\.[^\\s.(]++\\((?<place>(?<file>[^\\s/\\\\():]++):(?<line>\\d{1,9}))\\)",
          Pattern.MULTILINE);

  private final List<Path> roots = new ArrayList<>();
  private final Map<String, Optional<Path>> found = new ConcurrentHashMap<>();

  /** Looks in class path order, so that of two classes with one name it finds the one that ran. */
  public SourceLinks(Solution solution, List<Target> running) {
    Set<Target> targets = new LinkedHashSet<>(running);
    for (Target target : running) {
      for (Reference reference : solution.sourceSet(target).runtimePath()) {
        if (reference instanceof Reference.Built built) {
          targets.add(built.target());
        }
      }
    }
    targets.forEach(
        target -> solution.sourceSet(target).sources().forEach(files -> roots.add(files.folder())));
  }

  /** The links in any number of lines. */
  public List<Link> in(String text) {
    List<Link> links = new ArrayList<>();
    Matcher frame = FRAME.matcher(text);
    while (frame.find()) {
      String type = frame.group("type");
      int line = Integer.parseInt(frame.group("line"));
      source(type, frame.group("file"))
          .ifPresent(
              file ->
                  links.add(
                      new Link(
                          frame.start("place"),
                          frame.end("place"),
                          type,
                          new Location(file, line, 1))));
    }
    return links;
  }

  /** The source file of this name in the package of a class. */
  public Optional<Path> source(String className, String fileName) {
    if (found.size() > MAX_REMEMBERED) {
      found.clear();
    }
    String folder = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
    return found.computeIfAbsent(folder + fileName, this::find);
  }

  private Optional<Path> find(String name) {
    return roots.stream()
        .map(root -> new File(root.toFile(), name))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }
}
