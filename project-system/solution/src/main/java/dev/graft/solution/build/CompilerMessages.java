package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Turns javac's messages into one-line diagnostics whose columns count characters. */
final class CompilerMessages implements DiagnosticListener<JavaFileObject> {
  private static final int MAX_REMARKS = 6;

  private final Location definition;
  private final Charset encoding;
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private final Map<Path, String> texts = new HashMap<>();

  /** Messages about no source, such as those on options, are placed at {@code definition}. */
  CompilerMessages(Location definition, Charset encoding) {
    this.definition = definition;
    this.encoding = encoding;
  }

  Location definition() {
    return definition;
  }

  @Override
  public void report(javax.tools.Diagnostic<? extends JavaFileObject> message) {
    Severity severity =
        switch (message.getKind()) {
          case ERROR -> Severity.ERROR;
          case WARNING, MANDATORY_WARNING -> Severity.WARNING;
          case NOTE, OTHER -> Severity.INFO;
        };
    if ("compiler.err.class.cant.write".equals(message.getCode())) {
      // javac blames the source, which is on another disk as often as not.
      add(
          severity,
          null,
          "cannot write the build's output into Graft's cache: "
              + message.getMessage(Locale.ROOT).replaceFirst("^[^:]*: ", ""));
      return;
    }
    // The other notes only advise to compile again with -Xlint.
    if (severity != Severity.INFO || String.valueOf(message.getCode()).contains(".proc.")) {
      add(severity, place(message), message.getMessage(Locale.ROOT));
    }
  }

  void add(Severity severity, @Nullable Location place, String words) {
    Optional<String> misread = place == null ? Optional.empty() : misreading(text(place.file()));
    reported.add(
        place != null && misread.isPresent()
            ? new Diagnostic(severity, new Location(place.file(), 1, 1), misread.get())
            : new Diagnostic(severity, place == null ? definition : place, oneLine(words)));
  }

  /** A line of output that is no message. The first few explain a failure that has none. */
  void remark(String line) {
    if (remarks.size() < MAX_REMARKS && !line.isBlank()) {
      remarks.add(line);
    }
  }

  /**
   * All that was reported. After a failure there is an error among them, and else there is none.
   */
  List<Diagnostic> diagnostics(boolean succeeded) {
    List<Diagnostic> all = new ArrayList<>(reported);
    if (succeeded) {
      // javac calls bytes that do not fit the encoding an error, and then carries on.
      all.replaceAll(
          each -> Build.isError(each) ? Diagnostic.warning(each.location(), each.message()) : each);
    } else if (all.stream().noneMatch(Build::isError)) {
      all.add(
          Diagnostic.error(
              definition, "the compiler failed: " + oneLine(String.join("\n", remarks))));
    }
    return all;
  }

  private @Nullable Location place(javax.tools.Diagnostic<? extends JavaFileObject> message) {
    JavaFileObject source = message.getSource();
    if (source == null
        || source.getKind() != JavaFileObject.Kind.SOURCE
        || !"file".equals(source.toUri().getScheme())) {
      return null;
    }
    // By its name, because its URI has links resolved, unlike the paths that the user opened.
    Path file = Path.of(source.getName());
    String text = text(file);
    int position = (int) message.getPosition();
    if (position < 0 || position > text.length()) {
      return Location.of(file);
    }
    // javac's own columns widen tabs, and it knows no lines in a file that it is still decoding.
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < position; i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        lineStart = i + 1;
      }
    }
    return new Location(file, line, position - lineStart + 1);
  }

  /** The one cause behind what would be a screenful of "illegal character". */
  private Optional<String> misreading(String text) {
    if (text.lastIndexOf('\0', 3) >= 0) {
      return Optional.of(
          "this file is in UTF-16 or UTF-32, but is compiled as "
              + encoding
              + "; save it in that encoding");
    }
    if (text.startsWith("\ufeff") || text.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(
          "this file starts with a byte-order mark, which javac refuses; save it without one");
    }
    return Optional.empty();
  }

  private String text(Path file) {
    return texts.computeIfAbsent(file, this::read);
  }

  private String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), encoding);
    } catch (IOException e) {
      return ""; // the message then names the file alone
    }
  }

  private static String oneLine(String message) {
    return message
        .lines()
        .map(line -> line.strip().replaceFirst(": +", ": ").replaceFirst(";$", ""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
