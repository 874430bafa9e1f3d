package dev.graft.explorer.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.solution.api.SourceLinks;
import dev.graft.workbench.api.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Copies one of a program's streams to a channel, making links of stack-trace lines. */
final class ProgramOutput {
  private static final int CHUNK = 8192;

  private final Output.Channel channel;
  private final Output.Style style;
  private final SourceLinks links;
  private volatile boolean midLine;

  ProgramOutput(Output.Channel channel, Output.Style style, SourceLinks links) {
    this.channel = channel;
    this.style = style;
    this.links = links;
  }

  /** Whether the last thing printed was no line end. */
  boolean isMidLine() {
    return midLine;
  }

  /** Returns at the stream's end. */
  void copy(InputStream stream) {
    char[] chunk = new char[CHUNK];
    StringBuilder pending = new StringBuilder();
    try (Reader reader = new InputStreamReader(stream, UTF_8)) {
      for (int read = reader.read(chunk); read >= 0; read = reader.read(chunk)) {
        pending.append(chunk, 0, read);
        // A prompt has no line end and must show now; but a link is only found in a whole line.
        int end =
            reader.ready() && pending.length() < 2 * CHUNK
                ? pending.lastIndexOf("\n") + 1
                : pending.length();
        print(pending.substring(0, end));
        pending.delete(0, end);
      }
    } catch (IOException e) {
      // The process has gone.
    }
    print(pending.toString());
  }

  private void print(String raw) {
    String text = raw.replace("\r\n", "\n");
    int printed = 0;
    for (SourceLinks.Link link : links.in(text)) {
      channel.print(text.substring(printed, link.start()), style);
      channel.link(text.substring(link.start(), link.end()), link.target());
      printed = link.end();
    }
    if (!text.isEmpty()) {
      channel.print(text.substring(printed), style);
      midLine = !text.endsWith("\n");
    }
  }
}
