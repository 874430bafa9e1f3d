package dev.graft.query.rules;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.query.api.Rule;
import dev.graft.query.lang.QueryException;
import dev.graft.query.lang.Suggestions;
import dev.graft.query.lang.Token;
import dev.graft.query.lang.Wildcards;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shipped rules, as a rules file and the files that it includes change and extend them. */
public final class RuleBook {
  private static final int MAX_FILES = 50;
  private static final List<String> SHIPPED =
      List.of("architecture", "size", "dead-code", "state", "design", "tests", "changes");

  /** A statement with its file. */
  public record Placed(Path file, String text, Statement statement) {
    public Diagnostic diagnostic(QueryException problem) {
      return problem.in(file, text);
    }
  }

  /** A rule as it stands after all settings. */
  public record Entry(Rule rule, Placed source, boolean shipped, boolean enabled) {}

  /** A mistake, and the file with it. */
  public record Mistake(Path file, QueryException cause, Diagnostic diagnostic) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Placed> notMyCode = new ArrayList<>();
  private final List<Mistake> mistakes = new ArrayList<>();
  private final List<Path> coverage = new ArrayList<>();
  private final Set<Path> files = new HashSet<>();
  private @Nullable Path baseline;

  private RuleBook() {}

  public static RuleBook shipped() {
    RuleBook book = new RuleBook();
    for (String group : SHIPPED) {
      try (InputStream in =
          Objects.requireNonNull(RuleBook.class.getResourceAsStream(group + ".rules"))) {
        book.add(
            Path.of("shipped", group + ".rules"),
            new String(in.readAllBytes(), StandardCharsets.UTF_8),
            true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return book;
  }

  /**
   * Reads a rules file. A wrong statement is among the {@link #mistakes}, and the others count.
   *
   * @throws DiagnosticException if it cannot be read
   */
  public static RuleBook read(Path file) {
    return of(file, TextFiles.read(file, 1));
  }

  /** For a file with this text. */
  public static RuleBook of(Path file, String text) {
    RuleBook book = shipped();
    book.files.add(file.toAbsolutePath().normalize());
    book.add(file, text, false);
    return book;
  }

  private void add(Path file, String text, boolean shipped) {
    for (Statement statement : Statement.split(text, false)) {
      Placed placed = new Placed(file, text, statement);
      try {
        if (statement.isRule()) {
          define(placed, shipped);
        } else if (statement.isSetting()) {
          apply(placed, statement.argument());
        } else if (statement.first().is("notmycode")) {
          notMyCode.add(placed);
        } else {
          throw Statement.unknown(statement.first());
        }
      } catch (QueryException e) {
        mistakes.add(new Mistake(file, e, placed.diagnostic(e)));
        // The rest of a newer format may mean something else.
        if (mistakes.size() >= 100
            || (statement.first().is("format")
                && statement.tokens().size() > 1
                && !statement.tokens().get(1).text().equals("1"))) {
          return;
        }
      }
    }
  }

  private void define(Placed placed, boolean shipped) {
    Rule rule = placed.statement().rule(placed.text());
    Entry old = entries.put(rule.id(), new Entry(rule, placed, shipped, true));
    if (old != null && old.source().file().equals(placed.file())) {
      throw new QueryException(
          placed.statement().first(),
          "this file already has a rule \"" + rule.id() + "\"; give this one another id");
    }
  }

  private void apply(Placed placed, Token value) {
    String setting = placed.statement().first().text();
    switch (setting) {
      case "format" -> {
        if (!value.text().equals("1")) {
          throw new QueryException(
              value,
              "this Graft reads rules of format 1, not " + value.describe() + "; a newer one may");
        }
      }
      case "include" -> include(resolve(placed.file(), value), value);
      case "baseline" -> baseline = resolve(placed.file(), value);
      case "coverage" -> coverage.add(resolve(placed.file(), value));
      default -> {
        List<Entry> named =
            entries.values().stream()
                .filter(entry -> Wildcards.matches(value.text(), entry.rule().id()))
                .toList();
        if (named.isEmpty()) {
          throw new QueryException(
              value,
              "no rule so far has the id \""
                  + Suggestions.clip(value.text())
                  + "\"; "
                  + Suggestions.nearest(value.text(), entries.keySet())
                      .map(id -> "did you mean \"" + id + "\"?")
                      .orElse("'graft rules --list' shows them"));
        }
        named.forEach(entry -> entries.put(entry.rule().id(), changed(entry, setting)));
      }
    }
  }

  private static Entry changed(Entry entry, String setting) {
    Rule rule = entry.rule();
    boolean critical =
        setting.equals("critical") || (rule.critical() && !setting.equals("warning"));
    return new Entry(
        new Rule(rule.id(), rule.title(), rule.reason(), critical, rule.query()),
        entry.source(),
        entry.shipped(),
        !setting.equals("disable"));
  }

  private static Path resolve(Path file, Token value) {
    String name = value.text().replace('\\', '/');
    // On Windows, merely looking at such a path logs in at another machine.
    if (name.startsWith("//") || name.isBlank()) {
      throw new QueryException(value, "name a file on this machine, best relative to this one");
    }
    try {
      return file.toAbsolutePath().resolveSibling(name).normalize();
    } catch (InvalidPathException e) {
      throw new QueryException(value, "this is no path: " + e.getReason());
    }
  }

  private void include(Path other, Token value) {
    if (!other.toString().endsWith(".rules")) {
      throw new QueryException(value, "only files that end in .rules can be included");
    } else if (files.size() > MAX_FILES) {
      throw new QueryException(value, "more than " + MAX_FILES + " files are included");
    } else if (files.add(other)) {
      try {
        add(other, TextFiles.read(other, 1), false);
      } catch (DiagnosticException e) {
        throw new QueryException(value, other + ": " + e.diagnostic().message());
      }
    }
  }

  /** Disabled ones too. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public List<Placed> notMyCode() {
    return notMyCode;
  }

  /** Not those within queries, which show when they are compiled. */
  public List<Mistake> mistakes() {
    return mistakes;
  }

  public @Nullable Path baseline() {
    return baseline;
  }

  public List<Path> coverage() {
    return coverage;
  }
}
