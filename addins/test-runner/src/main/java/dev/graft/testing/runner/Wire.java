package dev.graft.testing.runner;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.Supplier;

/**
 * Tells the parent what happens, on the real standard output: a line for each event, of a marker
 * and fields in Base64. Tests that replace {@code System.out} cannot disturb it.
 */
final class Wire {
  private static final int MAX_FIELD = 200_000;
  private static final int MAX_CHUNK = 32_000;
  private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));

  synchronized void send(String... fields) {
    StringBuilder line = new StringBuilder("@graft-test");
    for (String field : fields) {
      String text = field.length() > MAX_FIELD ? field.substring(0, MAX_FIELD) + "..." : field;
      line.append(' ')
          .append(Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8)));
    }
    byte[] bytes = line.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    out.write(bytes, 0, bytes.length);
  }

  /** A stream whose text is sent as the output of the test that {@code owner} names. */
  PrintStream capture(Supplier<String> owner) throws IOException {
    return new PrintStream(
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            // The bytes of one character must travel together.
            int whole = count;
            while (whole > 0 && count - whole < 3 && (buf[whole - 1] & 0xC0) == 0x80) {
              whole--;
            }
            int lead = whole > 0 ? buf[whole - 1] & 0xFF : 0;
            int needed = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
            whole = count - whole < needed ? whole - 1 : count;
            String text = new String(buf, 0, whole, StandardCharsets.UTF_8);
            for (int from = 0; from < text.length(); from += MAX_CHUNK) {
              send(
                  "output",
                  owner.get(),
                  text.substring(from, Math.min(text.length(), from + MAX_CHUNK)));
            }
            System.arraycopy(buf, whole, buf, 0, count - whole);
            count -= whole;
          }
        },
        true,
        "UTF-8");
  }
}
