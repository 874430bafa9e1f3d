package dev.graft.core.store;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one piece of unfinished work, on disk. Its process holds a lock on the file, which a
 * kill releases. Each entry has a length and a checksum; the first holds the format and the title.
 */
public final class JournalFile {
  /**
   * The system property that names the journals' folder. Like {@code java.io.tmpdir}, it holds for
   * the whole process, so that every atomic write is covered. Without it, steps stay in memory.
   */
  public static final String FOLDER = "graft.journals";

  private static final int FORMAT = 1;
  private static final int FRAME = Integer.BYTES + Long.BYTES;

  private record Entry(Step step, long offset) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private final @Nullable Path file;
  private String title;
  // Not a channel, which an interrupt would close in the middle of a change.
  private @Nullable RandomAccessFile open;
  private long end;

  /** Work without a title is taken back without a word. */
  public JournalFile(String title) {
    this(title, freshName());
  }

  JournalFile(String title, @Nullable Path file) {
    this.title = title;
    this.file = file;
  }

  private static @Nullable Path freshName() {
    String folder = System.getProperty(FOLDER);
    return folder == null
        ? null
        : Path.of(folder, Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  /** Takes back the work of processes that have died, the latest first. */
  public static void recover(Path folder, Consumer<Diagnostic> told) {
    File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    if (files.length > 1) {
      Map<File, Long> times = new HashMap<>();
      Stream.of(files).forEach(file -> times.put(file, -file.lastModified()));
      Arrays.sort(files, Comparator.comparing(times::get));
    }
    for (File file : files) {
      new JournalFile("", file.toPath()).recover(file, told);
    }
  }

  private void recover(File stored, Consumer<Diagnostic> told) {
    if (stored.length() == 0) {
      // A young one may belong to a process that is just about to lock it.
      if (System.currentTimeMillis() - stored.lastModified() > 60_000) {
        stored.delete();
      }
      return;
    }
    try (RandomAccessFile found = new RandomAccessFile(stored, "rw")) {
      if (found.getChannel().tryLock() == null) {
        return;
      }
      open = found;
      read(found);
      boolean tell = !title.isEmpty() && !entries.isEmpty();
      List<String> left = takeBack();
      if (tell || !left.isEmpty()) {
        told.accept(
            Diagnostic.warning(
                null,
                (tell ? "'" + title + "'" : "Writing a file")
                    + " was interrupted, and has been taken back"
                    + (left.isEmpty() ? "" : ", except that " + String.join("; ", left))));
      }
    } catch (OverlappingFileLockException e) {
      // This very process is at work on it.
    } catch (IOException e) {
      if (stored.exists()) {
        told.accept(
            Diagnostic.warning(
                Location.of(stored.toPath()),
                "cannot take back interrupted work: " + e.getMessage()));
      }
    }
  }

  /** The step counts even if this throws, since taking back what never happened does nothing. */
  public void add(Step step) throws IOException {
    entries.push(new Entry(step, end));
    if (file == null) {
      return;
    }
    try {
      RandomAccessFile out = open;
      if (out == null) {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        out = new RandomAccessFile(file.toFile(), "rw");
        open = out;
        out.getChannel().tryLock();
      }
      if (end == 0) {
        append(out, FORMAT, title, "", 0, null);
      }
      String path = step.path().toString();
      if (step instanceof Step.Written written) {
        append(out, 'W', path, "", written.after(), written.before());
      } else if (step instanceof Step.Moved moved) {
        append(out, 'M', path, moved.to().toString(), 0, null);
      } else {
        append(out, step instanceof Step.Made ? 'F' : 'D', path, "", 0, null);
      }
    } catch (IOException e) {
      throw new IOException(
          DiagnosticException.of(file, "keep a journal in " + file.getParent(), e)
              .diagnostic()
              .message(),
          e);
    }
  }

  private void append(
      RandomAccessFile out,
      int kind,
      String first,
      String second,
      long number,
      byte @Nullable [] content)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream data = new DataOutputStream(bytes);
    data.writeByte(kind);
    data.writeUTF(first);
    data.writeUTF(second);
    data.writeLong(number);
    data.writeBoolean(content != null);
    data.write(content == null ? new byte[0] : content);
    byte[] body = bytes.toByteArray();
    out.seek(end);
    out.write(
        ByteBuffer.allocate(FRAME + body.length)
            .putInt(body.length)
            .putLong(Step.Written.digest(body))
            .put(body)
            .array());
    end += FRAME + body.length;
  }

  /** An entry that the kill cut short ends the journal: its step was never taken. */
  private void read(RandomAccessFile in) throws IOException {
    while (in.length() - end >= FRAME) {
      int length = in.readInt();
      long digest = in.readLong();
      if (length < 0 || length > in.length() - end - FRAME) {
        return;
      }
      byte[] body = new byte[length];
      in.readFully(body);
      if (Step.Written.digest(body) != digest) {
        throw new IOException("this journal is damaged; look over your files, then delete it");
      }
      DataInputStream data = new DataInputStream(new ByteArrayInputStream(body));
      int kind = data.readByte();
      String first = data.readUTF();
      String second = data.readUTF();
      long number = data.readLong();
      byte[] content = data.readBoolean() ? data.readAllBytes() : null;
      if (end == 0 && kind == FORMAT) {
        title = first;
      } else {
        Step step =
            switch (end == 0 ? 0 : kind) {
              case 'W' -> new Step.Written(Path.of(first), content, number);
              case 'M' -> new Step.Moved(Path.of(first), Path.of(second));
              case 'F' -> new Step.Made(Path.of(first));
              case 'D' -> new Step.Drafted(Path.of(first));
              default -> throw new IOException("this journal is of a newer version");
            };
        entries.push(new Entry(step, end));
      }
      end += FRAME + length;
    }
  }

  /** Returns what is not as it was. At a step that fails it stops, and keeps the file. */
  public List<String> takeBack() {
    List<String> left = new ArrayList<>();
    while (!entries.isEmpty()) {
      Entry entry = entries.pop();
      try {
        entry.step().takeBack().ifPresent(left::add);
      } catch (IOException e) {
        left.add(
            DiagnosticException.of(entry.step().path(), "put back " + entry.step().path(), e)
                    .diagnostic()
                    .message()
                + ". The next start tries again");
        entries.clear();
        release();
        return left;
      }
      if (!entries.isEmpty()) {
        shorten(entry.offset());
      }
    }
    discard();
    return left;
  }

  /** Forgets the steps. */
  public void discard() {
    entries.clear();
    if (open != null && file != null) {
      // Emptied under the lock, or a start at this moment would take back finished work.
      shorten(0);
      release();
      file.toFile().delete();
    }
  }

  private void shorten(long length) {
    try {
      if (open != null) {
        open.setLength(length);
      }
    } catch (IOException e) {
      // A step that is taken back twice finds nothing to do.
    }
  }

  void release() {
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      // The lock ends with the process.
    }
    open = null;
  }
}
