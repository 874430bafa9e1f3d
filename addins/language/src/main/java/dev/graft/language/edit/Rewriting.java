package dev.graft.language.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.language.api.TextEdit;
import dev.graft.language.stored.StoredText;
import java.nio.charset.Charset;
import java.util.List;

/** Makes edits in a file's own encoding and line ends. */
record Rewriting(StoredText stored) {
  /** The file's bytes after sorted edits. Lines keep their ends; new ones get the most common. */
  byte[] after(List<TextEdit> edits) {
    String raw = stored.raw();
    Charset charset = stored.charset();
    String lineEnd = commonLineEnd();
    StringBuilder out = new StringBuilder(raw.substring(0, stored.start()));
    int at = stored.start();
    int offset = 0;
    for (TextEdit edit : edits) {
      int from = advance(at, edit.span().start() - offset);
      append(out, raw.substring(at, from));
      append(out, edit.text().replace("\n", lineEnd));
      at = advance(from, edit.span().length());
      offset = edit.span().end();
    }
    append(out, raw.substring(at));
    if (!charset.newEncoder().canEncode(out)) {
      throw new DiagnosticException(
          Location.of(stored.file()), "its encoding, " + charset + ", cannot hold the new text");
    }
    return out.toString().getBytes(charset);
  }

  // A lone CR that comes to stand before an LF would make one line end of two.
  private static void append(StringBuilder out, String text) {
    if (text.startsWith("\n") && !out.isEmpty() && out.charAt(out.length() - 1) == '\r') {
      out.append('\n');
    }
    out.append(text);
  }

  private int advance(int from, int characters) {
    int at = from;
    for (int i = 0; i < characters; i++) {
      at += stored.raw().startsWith("\r\n", at) ? 2 : 1;
    }
    return at;
  }

  private String commonLineEnd() {
    String raw = stored.raw();
    int both = 0;
    int feeds = 0;
    int returns = 0;
    for (int at = 0; at < raw.length(); at = advance(at, 1)) {
      if (raw.startsWith("\r\n", at)) {
        both++;
      } else if (raw.charAt(at) == '\n') {
        feeds++;
      } else if (raw.charAt(at) == '\r') {
        returns++;
      }
    }
    return feeds >= Math.max(both, returns) ? "\n" : both >= returns ? "\r\n" : "\r";
  }
}
