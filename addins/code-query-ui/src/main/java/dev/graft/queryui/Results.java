package dev.graft.queryui;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.java.api.ClassSources;
import dev.graft.query.api.Answer;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.Element;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The service that holds the question of the Query Results pad, and opens what was found. */
public final class Results {
  /** The setting that says which picture shows. */
  public static final String PICTURE = "query.picture";

  /** The pad's id. */
  static final String PAD = "QueryResults";

  /**
   * Asked again of each new code base. {@code identity} tells whether it is the one shown already.
   */
  record Question(
      String title, Object identity, BiFunction<CodeBase, Progress, Optional<Answer>> ask) {}

  private final Workbench workbench;
  private final CurrentSolution current;
  private final Tasks tasks;
  private final Notifications notifications;
  private final Lookup services;
  private final Listeners listeners = new Listeners();
  private @Nullable Question question;
  private @Nullable String lastQuery;

  Results(
      Workbench workbench,
      CurrentSolution current,
      Tasks tasks,
      Notifications notifications,
      Lookup services) {
    this.workbench = workbench;
    this.current = current;
    this.tasks = tasks;
    this.notifications = notifications;
    this.services = services;
  }

  Optional<Question> question() {
    return Optional.ofNullable(question);
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  void ask(Question next) {
    if (question == null || !question.identity().equals(next.identity())) {
      question = next;
      listeners.fire();
    }
  }

  /** The last correct query in an editor, which pictures can show too. */
  public Optional<String> lastQuery() {
    return Optional.ofNullable(lastQuery);
  }

  void setLastQuery(String query) {
    lastQuery = query;
  }

  /** Brings the pad into view with a query's answer. */
  public void show(String title, String query) {
    ask(new Question(title, query, (code, progress) -> Optional.of(code.query(query, progress))));
    workbench.showPad(PAD, false);
  }

  /** The same, with the uses behind a dependency. */
  public void explain(Element user, Element used) {
    String title = user.label() + " uses " + used.label();
    String users = matching(user);
    String others = matching(used);
    ask(
        new Question(
            title,
            users + others,
            (code, progress) -> {
              // By name, so that the answer follows later builds.
              List<Element> from = elements(code.query(users, progress));
              List<Element> to = elements(code.query(others, progress));
              return Optional.of(
                  from.isEmpty() || to.isEmpty()
                      ? new Answer(List.of("user"), List.of(), false, false)
                      : code.explain(from.get(0), to.get(0)));
            }));
    workbench.showPad(PAD, false);
  }

  /** An expression for the list that holds just this element. */
  public static String matching(Element element) {
    Element assembly = element;
    while (assembly.parent().isPresent()) {
      assembly = assembly.parent().get();
    }
    if (element.kind() == Element.Kind.METHOD || element.kind() == Element.Kind.FIELD) {
      return matching(element.parent().orElseThrow())
          + ".selectMany(x => x."
          + domain(element.kind()).toLowerCase(Locale.ROOT)
          + ").where(x => x.fullName == "
          + quoted(element.fullName())
          + ")";
    }
    return domain(element.kind())
        + ".where(x => x.fullName == "
        + quoted(element.fullName())
        + " && x.assembly.name == "
        + quoted(assembly.fullName())
        + ")";
  }

  public static String domain(Element.Kind kind) {
    return switch (kind) {
      case ASSEMBLY -> "Assemblies";
      case PACKAGE -> "Packages";
      case TYPE -> "Types";
      case METHOD -> "Methods";
      case FIELD -> "Fields";
    };
  }

  private static String quoted(String text) {
    return "optional(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  /** The first element of each row. */
  public static List<Element> elements(Answer answer) {
    return answer.rows().stream()
        .flatMap(row -> row.stream().filter(Element.class::isInstance).limit(1))
        .map(Element.class::cast)
        .toList();
  }

  /** Opens its source; for a library's class, what the Java addin has or makes of it. */
  public void open(Element element) {
    Optional<Path> folder = current.solution().map(Solution::folder);
    tasks.run(
        "Opening " + element.label(),
        progress ->
            element
                .location()
                .or(() -> folder.flatMap(path -> librarySource(element, path, progress))),
        place ->
            place.ifPresentOrElse(
                workbench::open,
                () -> notifications.status("There is no source for " + element.label())));
  }

  private Optional<Location> librarySource(Element element, Path folder, Progress progress) {
    try {
      ClassSources sources = services.lookup(ClassSources.class);
      return sources == null
          ? Optional.empty()
          : element
              .className()
              .flatMap(name -> sources.find(folder, name, null, progress))
              .map(found -> Location.of(found.file()));
    } catch (NoClassDefFoundError e) {
      // The Java addin is optional.
      return Optional.empty();
    }
  }
}
