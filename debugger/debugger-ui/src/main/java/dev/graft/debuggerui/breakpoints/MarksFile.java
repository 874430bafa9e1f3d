package dev.graft.debuggerui.breakpoints;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.debugger.api.Breakpoint;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The breakpoints and watches of one folder, as they are stored. Files inside it are named relative
 * to it.
 */
record MarksFile(List<Breakpoint> breakpoints, List<String> watches) {
  private static final String FORMAT = "1";

  /** Throws {@link DiagnosticException} with the place and the cause. */
  static MarksFile read(Path file, Path folder) {
    XmlElement root = XmlElement.read(file);
    if (!root.required("format").strip().equals(FORMAT)) {
      throw new DiagnosticException(
          root.location(),
          "the breakpoints have format "
              + root.required("format")
              + ", and this version reads only format "
              + FORMAT);
    }
    List<Breakpoint> breakpoints = new ArrayList<>();
    List<String> watches = new ArrayList<>();
    for (XmlElement element : root.children()) {
      if (element.name().equals("Expression")) {
        watches.add(element.required("text"));
      } else {
        breakpoints.add(
            new Breakpoint(
                trigger(element, folder),
                element.flag("enabled"),
                element.attribute("condition").orElse(""),
                number(element, "hitCount"),
                element.attribute("log").orElse(""),
                element.flag("suspendAll")));
      }
    }
    return new MarksFile(breakpoints, watches);
  }

  private static Breakpoint.Trigger trigger(XmlElement element, Path folder) {
    return switch (element.name()) {
      case "Line" ->
          new Breakpoint.Line(
              path(element, folder), number(element, "line"), number(element, "lambda"));
      case "Method" -> new Breakpoint.Entry(element.required("type"), element.required("name"));
      case "Field" ->
          new Breakpoint.Watch(
              element.required("type"), element.required("name"), element.flag("reads"));
      case "Exception" ->
          new Breakpoint.Thrown(
              element.required("type"),
              element.flag("caught"),
              element.flag("uncaught"),
              element.flag("skipLibraries"));
      default ->
          throw new DiagnosticException(
              element.location(), "<" + element.name() + "> is no kind of breakpoint");
    };
  }

  private static Path path(XmlElement element, Path folder) {
    try {
      return folder.resolve(element.required("file"));
    } catch (InvalidPathException e) {
      throw new DiagnosticException(
          element.location(), "no file can have the name '" + e.getInput() + "' here", e);
    }
  }

  private static int number(XmlElement element, String attribute) {
    try {
      return Integer.parseInt(element.required(attribute).strip());
    } catch (NumberFormatException e) {
      throw new DiagnosticException(element.location(), "'" + attribute + "' must be a number", e);
    }
  }

  String text(Path folder) {
    XmlText xml = new XmlText().open("Breakpoints", "format", FORMAT);
    for (Breakpoint breakpoint : breakpoints) {
      List<Object> all = new ArrayList<>(element(breakpoint.trigger(), folder));
      all.addAll(
          List.of(
              "enabled",
              breakpoint.enabled(),
              "condition",
              breakpoint.condition(),
              "hitCount",
              breakpoint.hitCount(),
              "log",
              breakpoint.log(),
              "suspendAll",
              breakpoint.suspendAll()));
      xml.empty((String) all.get(0), all.subList(1, all.size()).toArray());
    }
    watches.forEach(watch -> xml.empty("Expression", "text", watch));
    return xml.close().toString();
  }

  /** The tag, and then names and values in turn. */
  private static List<Object> element(Breakpoint.Trigger trigger, Path folder) {
    if (trigger instanceof Breakpoint.Line line) {
      String file =
          (line.file().startsWith(folder) ? folder.relativize(line.file()) : line.file())
              .toString()
              .replace(File.separatorChar, '/');
      return List.of("Line", "file", file, "line", line.line(), "lambda", line.lambda());
    } else if (trigger instanceof Breakpoint.Entry entry) {
      return List.of("Method", "type", entry.type(), "name", entry.method());
    } else if (trigger instanceof Breakpoint.Watch watch) {
      return List.of("Field", "type", watch.type(), "name", watch.field(), "reads", watch.reads());
    }
    Breakpoint.Thrown thrown = (Breakpoint.Thrown) trigger;
    return List.of(
        "Exception",
        "type",
        thrown.type(),
        "caught",
        thrown.caught(),
        "uncaught",
        thrown.uncaught(),
        "skipLibraries",
        thrown.skipLibraries());
  }
}
