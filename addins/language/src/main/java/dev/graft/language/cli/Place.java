package dev.graft.language.cli;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Document;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Trust;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** A {@code FILE:LINE:COLUMN} of the command line. */
record Place(Path file, int line, int column) {
  private static final Pattern FORM = Pattern.compile("(.+):([1-9]\\d{0,8}):([1-9]\\d{0,8})");

  /** For picocli. */
  static final class Converter implements CommandLine.ITypeConverter<Place> {
    @Override
    public Place convert(String text) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not FILE:LINE:COLUMN, with numbers from 1");
      }
      return new Place(
          Path.of(parts.group(1)).toAbsolutePath().normalize(),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(parts.group(3)));
    }
  }

  Location location() {
    return new Location(file, line, column);
  }

  /**
   * A request in the outermost solution that compiles the file, so that no module's usages are
   * missed; for another file, in the nearest solution.
   */
  Request request(Solutions solutions, Trust trust) {
    Document document = Document.read(file, StandardCharsets.UTF_8);
    List<Path> candidates = new ArrayList<>();
    for (Path above = file.getParent(); above != null; above = above.getParent()) {
      if (solutions.definitionNames().stream().map(above::resolve).anyMatch(Files::isRegularFile)) {
        candidates.add(0, above);
      }
    }
    Path folder = file.getParent();
    for (Path candidate : candidates) {
      folder = candidate;
      Optional<SourceSet> owner =
          solutions
              .load(candidate, Progress.NONE)
              .flatMap(
                  solution ->
                      solution.targetsOf(file).stream().findFirst().map(solution::sourceSet));
      if (owner.isPresent()) {
        document = Document.read(file, owner.get().compiler().encoding());
        break;
      }
    }
    trust.consent(Objects.requireNonNull(folder));
    return new Request(document, Workspace.of(folder), Progress.NONE);
  }
}
