package dev.graft.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.XmlText;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Makes a template from a solution, an assembly or a file, with its name and package left open. */
final class TemplateSaver {
  private static final Set<String> TOOLS =
      Set.of(".git", ".hg", ".svn", ".idea", ".gradle", "node_modules");
  private static final long MAX_BYTES = 256L << 20;

  /** By where each goes in what the template makes. */
  private final Map<String, byte[]> contents = new TreeMap<>();

  private final Set<String> executable = new HashSet<>();
  private long bytes;

  /** Writes {@code folder}, which must be new, and returns the template's file. */
  Path save(Optional<Solution> solution, Address part, String name, Path folder) {
    String id = String.valueOf(folder.getFileName());
    String kind = part.kind().name().toLowerCase(Locale.ROOT);
    XmlText xml =
        new XmlText()
            .open(
                "Template",
                "format",
                1,
                "id",
                id,
                "kind",
                kind,
                "name",
                name,
                "category",
                "My Templates");
    try {
      UnaryOperator<String> generalize =
          switch (part.kind()) {
            case SOLUTION -> solution(solution.orElseThrow(), xml);
            case ASSEMBLY -> assembly(solution.orElseThrow().assembly(part.name()), xml);
            case FILE -> file(Path.of(part.name()), xml);
            default ->
                throw new DiagnosticException(
                    null, "a template is made from a solution, an assembly or a file");
          };
      String base = part.kind() == Address.Kind.FILE ? "" : basePackage();
      Map<String, byte[]> files =
          new TreeMap<>(Map.of(id + ".template", xml.close().toString().getBytes(UTF_8)));
      Set<String> runnable = new HashSet<>();
      contents.forEach(
          (path, content) -> {
            String stored =
                "files/"
                    + (base.isEmpty()
                        ? path
                        : ("/" + path)
                            .replace("/" + base.replace('.', '/') + "/", "/{{package+path}}/")
                            .substring(1));
            files.put(
                stored,
                Texts.charsetOf(content)
                    .map(
                        charset ->
                            generalize
                                .apply(
                                    word(
                                        Placeholders.quote(new String(content, charset)),
                                        base,
                                        "{{package}}"))
                                .getBytes(charset))
                    .orElse(content));
            if (executable.contains(path)) {
              runnable.add(stored);
            }
          });
      NewSolution.write(folder, files, runnable, Progress.NONE);
    } catch (IOException e) {
      throw DiagnosticException.of(folder, "make a template", e);
    }
    return folder.resolve(id + ".template");
  }

  private UnaryOperator<String> solution(Solution solution, XmlText xml) throws IOException {
    collect(solution.folder(), "");
    packageParameter(xml).empty("Folder", "src", "files");
    String name = Placeholders.xml(solution.name());
    String id = Names.id(solution.name());
    return text ->
        text.contains("<Solution") || text.contains("<project")
            ? text.replaceAll(
                    "(<Solution[^>]* name=\"|<name>)" + Pattern.quote(name) + "(?=[\"<])",
                    "$1{{name}}")
                .replaceAll(
                    "(<artifactId>|<Assembly name=\"| assembly=\")"
                        + Pattern.quote(id)
                        + "(?=[\"<-])",
                    "$1{{name|id}}")
            : text;
  }

  private UnaryOperator<String> assembly(Assembly assembly, XmlText xml) throws IOException {
    for (Map.Entry<String, SourceSet> set :
        Map.of("src/main/", assembly.main(), "src/test/", assembly.test()).entrySet()) {
      for (FileSet sources : set.getValue().sources()) {
        collect(sources.folder(), set.getKey() + "java/");
      }
      for (Resources resources : set.getValue().resources()) {
        collect(resources.files().folder(), set.getKey() + "resources/");
      }
    }
    packageParameter(xml).open("Assembly", "name", "{{name|id}}");
    for (Need need : assembly.needs()) {
      if (need.neededBy().isEmpty() && Coordinates.parse(need.name()).isPresent()) {
        boolean compiled =
            assembly.main().compilePath().stream()
                .anyMatch(reference -> reference.name().equals(need.name()));
        boolean run =
            assembly.main().runtimePath().stream()
                .anyMatch(reference -> reference.name().equals(need.name()));
        xml.empty(
            "Reference",
            "maven",
            need.name(),
            "scope",
            compiled ? (run ? "compile" : "provided") : (run ? "runtime" : "test"));
      }
    }
    if (!contents.isEmpty()) {
      xml.empty("Folder", "src", "files");
    }
    xml.close();
    return UnaryOperator.identity();
  }

  private UnaryOperator<String> file(Path file, XmlText xml) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String stem = name.substring(0, dot);
    boolean isClass = name.endsWith(".java") && Names.notAClass(stem).isEmpty();
    read(file, "content");
    xml.empty(
            "Parameter",
            "name",
            "name",
            "label",
            "Name",
            "type",
            isClass ? "class" : "text",
            "default",
            stem)
        .empty("File", "path", "{{name}}" + name.substring(dot), "src", "files/content")
        .empty("Open", "file", "{{name}}" + name.substring(dot));
    return text ->
        isClass
            ? word(
                text.replaceFirst("(?m)^package\\s[^;]+;\\s*", "{{packageLine}}"), stem, "{{name}}")
            : text;
  }

  private XmlText packageParameter(XmlText xml) {
    return basePackage().isEmpty()
        ? xml
        : xml.empty(
            "Parameter",
            "name",
            "package",
            "label",
            "Package",
            "type",
            "package",
            "default",
            "com.example.{{name|package}}");
  }

  /** What the packages of all sources begin with. One word alone would match too much else. */
  private String basePackage() {
    String common =
        contents.entrySet().stream()
            .filter(file -> file.getKey().endsWith(".java"))
            .map(file -> Surroundings.packageIn(new String(file.getValue(), UTF_8)))
            .filter(name -> !name.isEmpty())
            .reduce(
                (a, b) -> {
                  String shared = a;
                  while (!(b + ".").startsWith(shared + ".") && !shared.isEmpty()) {
                    shared = shared.substring(0, Math.max(0, shared.lastIndexOf('.')));
                  }
                  return shared;
                })
            .orElse("");
    return common.contains(".") ? common : "";
  }

  private static String word(String text, String word, String placeholder) {
    return word.isEmpty()
        ? text
        : text.replaceAll("(?<![\\w.])" + Pattern.quote(word) + "(?!\\w)", placeholder);
  }

  private void collect(Path folder, String prefix) throws IOException {
    for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      boolean ignored =
          TOOLS.contains(entry.getName())
              || (entry.getName().equals("target") && Files.exists(folder.resolve("pom.xml")));
      if (entry.isFile()) {
        read(entry.toPath(), prefix + entry.getName());
      } else if (!ignored && !Files.isSymbolicLink(entry.toPath())) {
        collect(entry.toPath(), prefix + entry.getName() + "/");
      }
    }
  }

  private void read(Path file, String path) throws IOException {
    bytes += Files.size(file);
    if (bytes > MAX_BYTES) {
      throw new DiagnosticException(
          Location.of(file), "with this file, the template would pass the limit of 256 MiB");
    }
    contents.put(path, Files.readAllBytes(file));
    if (File.separatorChar == '/' && Files.isExecutable(file)) {
      executable.add(path);
    }
  }
}
