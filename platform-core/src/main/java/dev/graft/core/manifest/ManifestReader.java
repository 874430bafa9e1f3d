package dev.graft.core.manifest;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.Manifest.Identity;
import dev.graft.core.manifest.Manifest.Requirement;
import dev.graft.core.xml.XmlReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Turns the XML of one manifest into a {@link Manifest}. */
public final class ManifestReader {
  private static final int FORMAT = 1;
  private static final int MAX_INCLUDES = 100;
  private static final int MAX_IDENTITY = 200;

  private final XmlReader xml;

  private final List<Identity> identities = new ArrayList<>();
  private final List<Requirement> dependencies = new ArrayList<>();
  private final List<Requirement> conflicts = new ArrayList<>();
  private final List<Guarded> runtime = new ArrayList<>();
  private final List<String> exports = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<ExtensionPoint> points = new ArrayList<>();
  private final List<XmlElement> codonTypes = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<Path> included = new HashSet<>();
  private final CodonReader codons;

  private ManifestReader(XmlReader xml, Path file) {
    this.xml = xml;
    codons = new CodonReader(String.valueOf(file.getFileName()), problems);
    included.add(file.normalize());
  }

  /** Throws {@link DiagnosticException} for a fault that costs the whole addin. */
  public static Manifest read(XmlElement root, XmlReader xml) {
    return new ManifestReader(xml, root.location().file()).manifest(root);
  }

  /** The identity of an addin whose manifest names none, or cannot be read. */
  public static String idOfFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private Manifest manifest(XmlElement root) {
    readAddin(root);
    if (identities.isEmpty()) {
      identities.add(new Identity(idOfFile(root.location().file()), Version.ZERO, root.location()));
    }
    return new Manifest(
        root,
        List.copyOf(identities),
        List.copyOf(dependencies),
        List.copyOf(conflicts),
        List.copyOf(runtime),
        List.copyOf(exports),
        List.copyOf(strings),
        List.copyOf(points),
        List.copyOf(codonTypes),
        codons.codons(),
        List.copyOf(problems));
  }

  private void readAddin(XmlElement root) {
    if (!root.name().equals("AddIn")) {
      throw new DiagnosticException(
          root.location(), "a manifest starts with <AddIn>, not <" + root.name() + ">");
    }
    String format = root.attribute("format").orElse(String.valueOf(FORMAT)).strip();
    if (!format.equals(String.valueOf(FORMAT))) {
      throw new DiagnosticException(
          root.location(),
          "the manifest has format " + format + ", and this version reads only format " + FORMAT);
    }
    for (XmlElement element : root.children()) {
      switch (element.name()) {
        case "Manifest" -> element.children().forEach(this::readRelation);
        case "Runtime" -> codons.unwrap(element).forEach(this::readRuntime);
        case "Path" -> readPath(element);
        case "ExtensionPoint" ->
            points.add(
                new ExtensionPoint(
                    TreePaths.normalize(element.required("path")),
                    element.list("codon"),
                    element.flag("nested"),
                    element));
        case "CodonType" -> codonTypes.add(named(element));
        case "StringResources" -> strings.add(element.required("file").strip());
        case "BitmapResources" -> {} // .NET resources: valid, and of no use here
        case "Include" -> readInclude(element);
        default -> ignore(element, "AddIn");
      }
    }
  }

  private static XmlElement named(XmlElement type) {
    type.required("name");
    type.children().forEach(attribute -> attribute.required("name"));
    return type;
  }

  private void readRelation(XmlElement element) {
    switch (element.name()) {
      case "Identity" ->
          identities.add(
              new Identity(
                  identity(element, "name"),
                  parsed(element, "0", Version::parse),
                  element.location()));
      case "Dependency" -> dependencies.add(requirement(element));
      case "Conflict" -> conflicts.add(requirement(element));
      default -> ignore(element, "Manifest");
    }
  }

  private static Requirement requirement(XmlElement element) {
    return new Requirement(
        identity(element, "addin"),
        parsed(element, "", VersionRange::parse),
        element.flag("optional"),
        element.location());
  }

  private static String identity(XmlElement element, String attribute) {
    String name = element.required(attribute).strip();
    boolean valid = !name.isEmpty() && name.length() <= MAX_IDENTITY;
    for (int i = 0; i < name.length(); i++) {
      valid &=
          Character.isLetterOrDigit(name.charAt(i))
              || (i == 0 ? "_" : "_.-").indexOf(name.charAt(i)) >= 0;
    }
    if (!valid) {
      throw new DiagnosticException(
          element.location(),
          "'" + name + "' is not an identity: use letters, digits, '.', '_' and '-'");
    }
    return name;
  }

  private static <T> T parsed(XmlElement element, String absent, Function<String, T> parser) {
    String text = element.attribute("version").orElse(absent).strip();
    try {
      // SharpDevelop's "@file" takes the version from a .NET binary, so here it says nothing.
      return parser.apply(text.startsWith("@") ? absent : text);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(element.location(), String.valueOf(e.getMessage()), e);
    }
  }

  private void readRuntime(Guarded entry) {
    XmlElement element = entry.element();
    switch (element.name()) {
      case "Import" -> {
        runtime.add(entry);
        for (XmlElement child : element.children()) {
          if (child.name().equals("Doozer") || child.name().equals("ConditionEvaluator")) {
            named(child).required("class");
          } else {
            ignore(child, "Import");
          }
        }
      }
      case "DisableAddIn" -> runtime.add(entry);
      case "Export" -> exports.add(packageName(element));
      default -> ignore(element, "Runtime");
    }
  }

  private static String packageName(XmlElement export) {
    String name = export.required("package").strip();
    for (String part : name.split("\\.", -1)) {
      if (part.isEmpty()
          || !Character.isJavaIdentifierStart(part.charAt(0))
          || !part.chars().allMatch(Character::isJavaIdentifierPart)) {
        throw new DiagnosticException(
            export.location(), "'" + name + "' is not the name of a package");
      }
    }
    return name;
  }

  private void readPath(XmlElement element) {
    String path =
        TreePaths.normalize(element.attribute("name").orElse(element.attribute("path").orElse("")));
    if (path.isEmpty()) {
      problems.add(
          Diagnostic.error(
              element.location(), "this Path has no name, so its codons are left out"));
    } else {
      codons.read(path, element);
    }
  }

  private void readInclude(XmlElement element) {
    String name = element.required("file").strip().replace('\\', '/');
    Path file;
    try {
      file = element.location().file().resolveSibling(name).normalize();
    } catch (InvalidPathException e) {
      throw new DiagnosticException(element.location(), "'" + name + "' is not a file name", e);
    }
    if (!included.add(file)) {
      throw new DiagnosticException(element.location(), name + " is included more than once");
    }
    if (included.size() > MAX_INCLUDES) {
      throw new DiagnosticException(
          element.location(), "more files are included than the limit of " + MAX_INCLUDES);
    }
    if (!Files.isRegularFile(file)) {
      throw new DiagnosticException(
          element.location(), "the included file " + name + " does not exist");
    }
    readAddin(xml.read(file));
  }

  private void ignore(XmlElement element, String parent) {
    problems.add(
        Diagnostic.warning(
            element.location(),
            "<" + element.name() + "> means nothing inside <" + parent + "> and is ignored"));
  }
}
