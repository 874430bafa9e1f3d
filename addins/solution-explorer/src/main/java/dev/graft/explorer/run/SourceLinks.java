package dev.graft.explorer.run;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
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
final class SourceLinks {
  /** The characters from {@code start} to {@code end} lead to {@code target}. */
  record Link(int start, int end, Location target) {}

  private static final int MAX_REMEMBERED = 10_000;

  // Such as "\tat app//shop.Cart$Line.add(Cart.java:12)".
  private static final Pattern FRAME =
      Pattern.compile(
          "^[ \\t]*+at (?:[^\\s/(]*+/){0,2}(?<method>[^\\s/(]++)\\((?<place>(?<file>[^\\s/\\\\():]++):(?<line>\\d{1,9}))\\)",
          Pattern.MULTILINE);

  private final List<Path> roots = new ArrayList<>();
  private final Map<String, Optional<Path>> found = new ConcurrentHashMap<>();

  /** Looks in class path order, so that of two classes with one name it finds the one that ran. */
  SourceLinks(Solution solution, List<Target> running) {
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

  List<Link> in(String text) {
    List<Link> links = new ArrayList<>();
    Matcher frame = FRAME.matcher(text);
    while (frame.find()) {
      List<String> names = List.of(frame.group("method").split("\\.", -1));
      String folder = String.join("/", names.subList(0, Math.max(0, names.size() - 2)));
      if (found.size() > MAX_REMEMBERED) {
        found.clear();
      }
      Optional<Path> file = found.computeIfAbsent(folder + "/" + frame.group("file"), this::find);
      if (file.isPresent()) {
        links.add(
            new Link(
                frame.start("place"),
                frame.end("place"),
                new Location(file.get(), Integer.parseInt(frame.group("line")), 1)));
      }
    }
    return links;
  }

  private Optional<Path> find(String name) {
    return roots.stream()
        .map(root -> new File(root.toFile(), name))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }
}
