package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.RunSettings;
import dev.graft.templates.Blueprint.Entry;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Walks a template, and those that it uses, into a {@link Blueprint}. */
final class Expansion {
  private static final int MAX_FILES = 10_000;
  private static final int MAX_ELEMENTS = 100_000;
  private static final long MAX_BYTES = 256L << 20;
  private static final int MAX_DEPTH = 20;

  /** Where the walk is: in which template, with which values, in which folder and assembly. */
  private record Scope(
      List<Description> trail, Map<String, String> values, String dir, List<Entry> references) {
    Description template() {
      return trail.get(trail.size() - 1);
    }
  }

  private final Function<String, Optional<Description>> library;
  private final boolean rehearsal;
  private final Blueprint blueprint = new Blueprint();
  private final Set<String> lowerCaseFiles = new HashSet<>();
  private long bytes;
  private int elements;

  private Expansion(Function<String, Optional<Description>> library, boolean rehearsal) {
    this.library = library;
    this.rehearsal = rehearsal;
  }

  /** {@code values} are bound and checked; {@code library} finds a used template by its id. */
  static Blueprint expand(
      Description template,
      Map<String, String> values,
      Function<String, Optional<Description>> library) {
    return new Expansion(library, false).run(template, values);
  }

  /** Takes every branch with made-up values, to find the faults of the template itself. */
  static void rehearse(Description template, Function<String, Optional<Description>> library) {
    Map<String, String> values = new HashMap<>(Map.of("name", "Sample"));
    Placeholders.BUILT_IN.forEach(name -> values.put(name, "sample"));
    new Expansion(library, true).run(template, Arguments.bind(template, values));
  }

  private Blueprint run(Description template, Map<String, String> values) {
    walk(template.root(), new Scope(List.of(template), values, "", blueprint.references));
    return blueprint;
  }

  private void walk(XmlElement parent, Scope scope) {
    for (XmlElement element : chosen(parent, scope)) {
      if (++elements > MAX_ELEMENTS) {
        throw new DiagnosticException(
            element.location(),
            "the templates come to more elements than the limit of " + MAX_ELEMENTS);
      }
      switch (element.name()) {
        case "File" -> file(element, scope);
        case "Folder" -> folder(element, scope);
        case "Use" -> use(element, scope);
        case "Assembly" -> assembly(element, scope);
        case "Deployment" -> deployment(element, scope);
        case "Reference" ->
            scope
                .references()
                .addAll(entries(element, scope, List.of(Item.ASSEMBLY, Item.MAVEN, Item.JAR)));
        case "Open" ->
            blueprint.toOpen.add(inside(scope.dir(), text(element, "file", scope), element));
        default -> {} // A parameter, which has its value by now.
      }
    }
  }

  /** The children whose {@code if} holds: a flag, {@code NAME=VALUE}, or either after a "!". */
  private List<XmlElement> chosen(XmlElement parent, Scope scope) {
    return parent.children().stream()
        .filter(
            element ->
                element
                    .attribute("if")
                    .map(String::strip)
                    .map(
                        test -> {
                          String[] sides = test.replaceFirst("^!", "").split("=", 2);
                          String value = scope.values().get(sides[0].strip());
                          if (value == null) {
                            throw new DiagnosticException(
                                element.location(),
                                "the condition '" + test + "' names no parameter");
                          }
                          boolean holds =
                              sides.length == 2
                                  ? value.equals(sides[1].strip())
                                  : !value.isEmpty() && !value.equals("false");
                          return rehearsal || holds != test.startsWith("!");
                        })
                    .orElse(true))
        .toList();
  }

  private static String text(XmlElement element, String attribute, Scope scope) {
    return Placeholders.fill(
            element.required(attribute),
            scope.values(),
            UnaryOperator.identity(),
            element.location())
        .strip();
  }

  private static String optional(XmlElement element, String attribute, Scope scope) {
    return element.attribute(attribute).isPresent() ? text(element, attribute, scope) : "";
  }

  private static String inside(String dir, String path, XmlElement element) {
    String written = path.replace('\\', '/');
    List<String> parts =
        Stream.of((dir + "/" + written).split("/"))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .toList();
    if (written.startsWith("/") || parts.contains("..") || written.contains(":")) {
      throw new DiagnosticException(
          element.location(), "the path '" + path + "' leads outside the target");
    }
    return String.join("/", parts);
  }

  private void file(XmlElement element, Scope scope) {
    String path = inside(scope.dir(), text(element, "path", scope), element);
    if (element.attribute("src").isPresent()) {
      add(path, copy(source(element, scope), path, element, scope), element);
    } else {
      String text =
          Placeholders.fill(
                  element.text().stripTrailing().stripIndent(),
                  scope.values(),
                  Placeholders.escaping(path),
                  element.location())
              .replaceFirst("^\n+", "");
      add(path, (text.isEmpty() ? "" : text + "\n").getBytes(UTF_8), element);
    }
    if (element.flag("executable")) {
      blueprint.executable.add(path);
    }
  }

  private void folder(XmlElement element, Scope scope) {
    Path from = source(element, scope);
    String dir = inside(scope.dir(), optional(element, "path", scope), element);
    try (Stream<Path> walk = Files.walk(from)) {
      for (Path file :
          walk.filter(found -> Files.isRegularFile(found, LinkOption.NOFOLLOW_LINKS))
              .limit(MAX_FILES + 1L)
              .sorted()
              .toList()) {
        // A file's name cannot hold a bar on Windows, so a plus stands for it there.
        String name =
            Pattern.compile("\\{\\{[\\w+]+}}")
                .matcher(from.relativize(file).toString())
                .replaceAll(found -> found.group().replace('+', '|'));
        String path =
            inside(
                dir,
                Placeholders.fill(
                        name, scope.values(), UnaryOperator.identity(), element.location())
                    .replaceFirst("^/", ""),
                element);
        add(path, copy(file, path, element, scope), element);
        if (File.separatorChar == '/' && Files.isExecutable(file)) {
          blueprint.executable.add(path);
        }
      }
    } catch (IOException e) {
      throw DiagnosticException.of(from, "read", e);
    }
  }

  /** A template reads only what lies in its own folder. */
  private static Path source(XmlElement element, Scope scope) {
    String name = element.required("src").strip().replace('\\', '/');
    try {
      Path home =
          scope.template().template().file().toAbsolutePath().resolveSibling("").toRealPath();
      Path source = home.resolve(name).toRealPath();
      if (!source.startsWith(home)) {
        throw new DiagnosticException(
            element.location(), "'" + name + "' lies outside the template's folder");
      }
      return source;
    } catch (IOException | InvalidPathException e) {
      throw new DiagnosticException(
          element.location(), "there is no '" + name + "' beside the template", e);
    }
  }

  private byte[] copy(Path source, String path, XmlElement element, Scope scope) {
    try {
      if (Files.size(source) > MAX_BYTES - bytes) {
        throw new DiagnosticException(
            element.location(), "the files come to more than the limit of 256 MiB");
      }
      byte[] content = Files.readAllBytes(source);
      Optional<Charset> charset =
          element.flag("binary") ? Optional.empty() : Texts.charsetOf(content);
      String text = charset.map(known -> new String(content, known)).orElse("");
      if (!Placeholders.isIn(text)) {
        return content;
      }
      String filled =
          Placeholders.fill(
              text, scope.values(), Placeholders.escaping(path), new Location(source, 1, 1));
      if (!charset.orElseThrow().newEncoder().canEncode(filled)) {
        throw new DiagnosticException(
            Location.of(source),
            "this file is not in UTF-8, and its encoding cannot hold the values");
      }
      return filled.getBytes(charset.orElseThrow());
    } catch (IOException e) {
      throw DiagnosticException.of(source, "read", e);
    }
  }

  private void add(String path, byte[] content, XmlElement element) {
    bytes += content.length;
    if (path.isEmpty() || (!lowerCaseFiles.add(path.toLowerCase(Locale.ROOT)) && !rehearsal)) {
      throw new DiagnosticException(
          element.location(),
          path.isEmpty() ? "this file has no name" : "the file " + path + " would be made twice");
    } else if (lowerCaseFiles.size() > MAX_FILES || bytes > MAX_BYTES) {
      throw new DiagnosticException(
          element.location(), "a template may make at most 256 MiB in " + MAX_FILES + " files");
    }
    blueprint.files.put(path, content);
  }

  /** What stands inside a {@code Use} is added to the assembly that the used template makes. */
  private void use(XmlElement element, Scope scope) {
    String id = text(element, "template", scope);
    Description used =
        library
            .apply(id)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        element.location(), "there is no template '" + id + "' that works"));
    if (scope.trail().size() > MAX_DEPTH
        || scope.trail().stream()
            .anyMatch(outer -> outer.template().file().equals(used.template().file()))) {
      throw new DiagnosticException(
          element.location(),
          "the template '" + id + "' uses itself, or templates nest deeper than " + MAX_DEPTH);
    } else if (used.template().kind().compareTo(scope.template().template().kind()) < 0) {
      throw new DiagnosticException(
          element.location(),
          "the template '" + id + "' makes more than this kind of template may");
    }
    Map<String, String> given = new HashMap<>(scope.values());
    element.attributes().keySet().stream()
        .filter(name -> !Set.of("template", "dir", "if").contains(name))
        .forEach(name -> given.put(name, text(element, name, scope)));
    Map<String, String> values = Arguments.bind(used, given);
    if (!rehearsal) {
      Arguments.check(used, values);
    }
    int before = blueprint.assemblies.size();
    String dir = inside(scope.dir(), optional(element, "dir", scope), element);
    walk(
        used.root(),
        new Scope(
            Stream.concat(scope.trail().stream(), Stream.of(used)).toList(),
            values,
            dir,
            scope.references()));
    Optional<Blueprint.Module> made = blueprint.assemblies.stream().skip(before).findFirst();
    walk(
        element,
        new Scope(
            scope.trail(),
            values,
            made.map(Blueprint.Module::dir).orElse(dir),
            made.map(Blueprint.Module::references).orElse(scope.references())));
  }

  private void assembly(XmlElement element, Scope scope) {
    String name = text(element, "name", scope);
    if (!name.matches("[\\w.-]+")
        || (!rehearsal
            && blueprint.assemblies.stream().anyMatch(other -> other.name().equals(name)))) {
      throw new DiagnosticException(
          element.location(),
          "'"
              + name
              + "' cannot name an assembly here: it is taken, or has more than letters, digits, '.', '_' and '-'");
    }
    String group = scope.values().getOrDefault("package", "").replaceAll("[^\\w.]", "_");
    Blueprint.Module assembly =
        new Blueprint.Module(
            name,
            inside(scope.dir(), optional(element, "dir", scope), element),
            group.isEmpty() ? "com.example" : group,
            scope.values().getOrDefault("release", ""),
            new ArrayList<>());
    blueprint.assemblies.add(assembly);
    walk(element, new Scope(scope.trail(), scope.values(), assembly.dir(), assembly.references()));
  }

  private void deployment(XmlElement element, Scope scope) {
    Blueprint.Shipment deployment =
        new Blueprint.Shipment(
            text(element, "name", scope),
            optional(element, "main", scope),
            new LinkedHashMap<>(),
            new LinkedHashMap<>());
    for (XmlElement part : chosen(element, scope)) {
      if (part.name().equals("Run")) {
        for (String setting : List.of("arguments", "jvmOptions")) {
          try {
            // Filled word by word, so that a value with spaces or quotes stays one word.
            part.attribute(setting)
                .ifPresent(
                    line ->
                        deployment
                            .run()
                            .put(
                                setting,
                                RunSettings.join(
                                    RunSettings.split(line).stream()
                                        .map(
                                            word ->
                                                Placeholders.fill(
                                                    word,
                                                    scope.values(),
                                                    UnaryOperator.identity(),
                                                    part.location()))
                                        .toList())));
          } catch (IllegalArgumentException e) {
            throw new DiagnosticException(part.location(), String.valueOf(e.getMessage()), e);
          }
        }
      } else {
        List<Entry> items =
            deployment
                .locations()
                .computeIfAbsent(text(part, "path", scope), path -> new ArrayList<>());
        chosen(part, scope)
            .forEach(
                item ->
                    items.addAll(
                        entries(
                            item,
                            scope,
                            List.of(
                                Item.ASSEMBLY,
                                Item.MAVEN,
                                Item.JAR,
                                Item.FILE,
                                Item.FOLDER,
                                Item.DEPLOYMENT))));
      }
    }
    blueprint.deployments.add(deployment);
  }

  /** One, or for a jar with a star in its name, each that fits now. */
  private List<Entry> entries(XmlElement element, Scope scope, List<String> kinds) {
    String kind =
        kinds.stream()
            .filter(element.attributes()::containsKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        element.location(),
                        "<"
                            + element.name()
                            + "> needs one of the attributes "
                            + String.join(", ", kinds)));
    String value = text(element, kind, scope);
    String detail = optional(element, "scope", scope);
    if (kind.equals(Item.MAVEN)
        && element.name().equals("Reference")
        && !rehearsal
        && Coordinates.parse(value).filter(library -> !library.version().isEmpty()).isEmpty()) {
      throw new DiagnosticException(
          element.location(), "'" + value + "' does not have the form group:artifact:version");
    } else if (!List.of(Item.JAR, Item.FILE, Item.FOLDER).contains(kind)) {
      return List.of(new Entry(kind, value, detail));
    } else if (!new File(value).isAbsolute()) {
      return List.of(new Entry(kind, inside(scope.dir(), value, element), detail));
    }
    String[] around = new File(value).getName().split("\\*", 2);
    File[] fitting =
        around.length < 2
            ? new File[] {new File(value)}
            : new File(value)
                .getParentFile()
                .listFiles(
                    (folder, name) -> name.startsWith(around[0]) && name.endsWith(around[1]));
    return Stream.of(Objects.requireNonNullElse(fitting, new File[0]))
        .sorted()
        .map(file -> new Entry(kind, file.getPath().replace('\\', '/'), detail))
        .toList();
  }
}
