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

/** Turns javac's messages into one-line diagnostics whose columns count characters. */
final class CompilerMessages implements DiagnosticListener<JavaFileObject> {
  private final Location definition;
  private final Charset encoding;
  private final List<javax.tools.Diagnostic<? extends JavaFileObject>> reported = new ArrayList<>();
  private final Map<Path, String> texts = new HashMap<>();

  /** Messages about no source, such as those on options, are placed at {@code definition}. */
  CompilerMessages(Location definition, Charset encoding) {
    this.definition = definition;
    this.encoding = encoding;
  }

  @Override
  public void report(javax.tools.Diagnostic<? extends JavaFileObject> message) {
    // The other notes only advise to compile again with -Xlint.
    if (message.getKind() != javax.tools.Diagnostic.Kind.NOTE
        || String.valueOf(message.getCode()).contains(".proc.")) {
      reported.add(message);
    }
  }

  /**
   * All that was reported. After a failure there is an error among them, and else there is none.
   */
  List<Diagnostic> diagnostics(boolean succeeded, String log) {
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    for (javax.tools.Diagnostic<? extends JavaFileObject> message : reported) {
      Severity severity =
          switch (message.getKind()) {
            // javac calls bytes that do not fit the encoding an error, and then carries on.
            case ERROR -> succeeded ? Severity.WARNING : Severity.ERROR;
            case WARNING, MANDATORY_WARNING -> Severity.WARNING;
            case NOTE, OTHER -> Severity.INFO;
          };
      diagnostics.add(convert(message, severity));
    }
    if (!succeeded && diagnostics.stream().noneMatch(Build::isError)) {
      String reason = log.lines().limit(3).collect(Collectors.joining("\n"));
      diagnostics.add(Diagnostic.error(definition, "the compiler failed: " + oneLine(reason)));
    }
    return List.copyOf(diagnostics);
  }

  private Diagnostic convert(
      javax.tools.Diagnostic<? extends JavaFileObject> message, Severity severity) {
    String words = oneLine(message.getMessage(Locale.ROOT));
    JavaFileObject source = message.getSource();
    if (source == null
        || source.getKind() != JavaFileObject.Kind.SOURCE
        || !"file".equals(source.toUri().getScheme())) {
      return new Diagnostic(severity, definition, words);
    }
    // By its name, because its URI has links resolved, unlike the paths that the user opened.
    Path file = Path.of(source.getName());
    String text = texts.computeIfAbsent(file, this::read);
    Optional<String> misread = misreading(text);
    if (misread.isPresent()) {
      return new Diagnostic(severity, new Location(file, 1, 1), misread.get());
    }
    int position = (int) message.getPosition();
    if (position < 0 || position > text.length()) {
      return new Diagnostic(severity, Location.of(file), words);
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
    return new Diagnostic(severity, new Location(file, line, position - lineStart + 1), words);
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
