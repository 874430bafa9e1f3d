package dev.graft.editor.files;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Unsaved text, as it is kept against a crash.
 *
 * @param base the {@link DiskFile#fingerprint} of the version that was being edited
 */
public record Snapshot(Path file, long base, Content content) {
  private static final String MAGIC = "Graft unsaved text";
  private static final int VERSION = 1;

  byte[] toBytes() throws IOException {
    String raw = content.raw();
    // Bare 16-bit units: no encoding holds both all characters and undecoded bytes.
    ByteBuffer units = ByteBuffer.allocate(raw.length() * 2);
    units.asCharBuffer().put(raw);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(units.capacity() + 512);
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(file.toString());
    out.writeLong(base);
    out.writeUTF(content.encoding().charset().name());
    out.writeBoolean(content.encoding().bom());
    out.writeUTF(content.lineEnds().usual().name());
    out.writeInt(raw.length());
    out.write(units.array());
    return bytes.toByteArray();
  }

  /** Reads one, or says in a {@link DiagnosticException} why it cannot. */
  static Snapshot read(Path stored) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(stored)));
    try {
      if (!in.readUTF().equals(MAGIC)) {
        throw new EOFException();
      }
      if (in.readInt() > VERSION) {
        throw new DiagnosticException(
            Location.of(stored),
            "a newer Graft kept this unsaved text; use it to recover the text");
      }
      Path file = Path.of(in.readUTF());
      long base = in.readLong();
      Encoding encoding = new Encoding(Charset.forName(in.readUTF()), in.readBoolean());
      LineEnds.Kind usual = LineEnds.Kind.valueOf(in.readUTF());
      if (in.readInt() * 2L != in.available()) {
        throw new EOFException();
      }
      String raw = ByteBuffer.wrap(in.readAllBytes()).asCharBuffer().toString();
      return new Snapshot(file, base, Content.of(raw, encoding, usual));
    } catch (IOException | IllegalArgumentException e) {
      throw new DiagnosticException(
          Location.of(stored), "this copy of unsaved text is damaged, and cannot be recovered", e);
    }
  }
}
