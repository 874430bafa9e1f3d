package dev.graft.solution.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote, in the same order. */
public final class Decoder {
  private final ByteBuffer bytes;
  private final List<String> known = new ArrayList<>();

  private Decoder(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Empty when the file is absent, unreadable or damaged: it is only a cache. */
  public static Optional<Decoder> open(Path file) {
    try {
      byte[] all = Files.readAllBytes(file);
      ByteBuffer bytes = ByteBuffer.wrap(all);
      boolean whole =
          all.length >= Long.BYTES
              && bytes.getLong()
                  == Encoder.checksum(Arrays.copyOfRange(all, Long.BYTES, all.length));
      return whole ? Optional.of(new Decoder(bytes)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public long number() {
    return bytes.getLong();
  }

  public String text() {
    int length = (int) number();
    if (length < 0) {
      return known.get(-1 - length);
    }
    byte[] encoded = new byte[length];
    bytes.get(encoded);
    String text = new String(encoded, UTF_8);
    known.add(text);
    return text;
  }

  public byte[] bytes() {
    byte[] value = new byte[(int) number()];
    bytes.get(value);
    return value;
  }

  public Path path() {
    return Path.of(text());
  }

  public <T> List<T> list(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      values.add(element.get());
    }
    return values;
  }

  public Diagnostic diagnostic() {
    Severity severity = Severity.valueOf(text());
    String file = text();
    Location location =
        file.isEmpty() ? null : new Location(Path.of(file), (int) number(), (int) number());
    return new Diagnostic(severity, location, text());
  }
}
