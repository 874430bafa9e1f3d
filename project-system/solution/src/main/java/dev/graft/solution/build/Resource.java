package dev.graft.solution.build;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One file to copy into the output, with its placeholders filled in. */
record Resource(Path file, Map<String, String> replacements, Charset encoding) {
  private static final int MAX_FILTERED_BYTES = 64 << 20;

  void copyTo(Path target) throws IOException {
    Files.createDirectories(target.getParent());
    // Streams, because a copy would inherit a read-only flag and could not be replaced.
    try (OutputStream out = Files.newOutputStream(target)) {
      if (replacements.isEmpty()) {
        Files.copy(file, out);
      } else if (Files.size(file) > MAX_FILTERED_BYTES) {
        throw new DiagnosticException(
            Location.of(file), "a filtered resource may have 64 MiB at most");
      } else {
        out.write(filtered(Files.readAllBytes(file)));
      }
    }
  }

  // Works on bytes, one char each, so that all but the placeholders stays exactly as it is.
  private byte[] filtered(byte[] content) {
    String text = new String(content, StandardCharsets.ISO_8859_1);
    if (text.indexOf('\0') >= 0) {
      return content; // binary
    }
    Map<String, String> values = new HashMap<>();
    replacements.forEach((placeholder, value) -> values.put(asBytes(placeholder), asBytes(value)));
    String any =
        values.keySet().stream().sorted().map(Pattern::quote).collect(Collectors.joining("|"));
    return Pattern.compile(any)
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group())))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private String asBytes(String text) {
    return new String(text.getBytes(encoding), StandardCharsets.ISO_8859_1);
  }
}
