package dev.graft.language.cli;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Usage;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft usages}. */
final class UsagesCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE:LINE:COLUMN",
      converter = Place.Converter.class,
      description = "Where the name stands; lines and columns count from 1.")
  private @Nullable Place given;

  @Option(names = "--json", description = "Print the usages as JSON.")
  private boolean json;

  private final Invocation invocation;
  private final Languages languages;
  private final Solutions solutions;
  private final Trust trust;

  UsagesCommand(Invocation invocation, Languages languages, Solutions solutions, Trust trust) {
    this.invocation = invocation;
    this.languages = languages;
    this.solutions = solutions;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    Place place = Objects.requireNonNull(given);
    Languages.Provider<Navigator> provider =
        languages.of(Navigator.class, place.file()).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        Location.of(place.file()), "no addin finds usages in this kind of file"));
    Request request = place.request(solutions, trust);
    int offset = request.document().offsetOf(place.line(), place.column());
    List<Usage> usages =
        new ArrayList<>(provider.ask(navigator -> navigator.usages(request, offset)));
    if (usages.isEmpty()
        && provider.ask(navigator -> navigator.symbolAt(request, offset)).isEmpty()) {
      throw new DiagnosticException(place.location(), "there is no known name here");
    }
    usages.sort(Usage.BY_PLACE);
    if (json) {
      invocation.out().println(Json.write(usages.stream().map(UsagesCommand::toJson).toList()));
    } else {
      usages.forEach(
          usage -> invocation.out().println(usage.location() + ": " + usage.line().strip()));
    }
    return 0;
  }

  private static Map<String, Object> toJson(Usage usage) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", usage.location().file());
    json.put("line", usage.location().line());
    json.put("column", usage.location().column());
    json.put("role", usage.role().name().toLowerCase(Locale.ROOT));
    json.put("container", usage.container());
    json.put("text", usage.line());
    return json;
  }
}
