package dev.graft.java.index;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Document;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the summaries of a folder's files up to date, in memory and in one file. Not thread-safe.
 */
public final class SourceIndex {
  /** Changes with the layout of the file, and with what a summary holds. */
  private static final int FORMAT = 1;

  /** A file that is this young may be written again without its time changing. */
  private static final long UNSETTLED_MILLIS = 2000;

  /** Fewer changes than this are quicker to find again than to save. */
  private static final int WORTH_SAVING = 10;

  private final @Nullable Path store;
  private final Map<Path, Summary> summaries = new ConcurrentHashMap<>();
  private final Map<Path, Integer> unsettled = new ConcurrentHashMap<>();
  private final AtomicInteger unsaved = new AtomicInteger();
  private boolean stored;

  /** Without a {@code store} nothing is kept between runs. */
  public SourceIndex(@Nullable Path store) {
    this.store = store;
    if (store != null) {
      load(store);
    }
  }

  /**
   * The summaries of these files, which are the same objects as before for unchanged ones. What was
   * read before a Cancel is kept. A file that cannot be read declares nothing.
   */
  public Map<Path, Summary> update(Collection<SourceFiles.Found> files, Progress progress) {
    List<SourceFiles.Found> stale = new ArrayList<>();
    Set<Path> present = new HashSet<>();
    for (SourceFiles.Found file : files) {
      Summary known = summaries.get(file.path());
      if (present.add(file.path())
          && (known == null
              || known.stamp() != file.stamp()
              || unsettled.containsKey(file.path()))) {
        stale.add(file);
      }
    }
    AtomicInteger done = new AtomicInteger();
    (stale.size() > WORTH_SAVING ? stale.parallelStream() : stale.stream())
        .forEach(
            file -> {
              if (!progress.isCancelled()) {
                read(file);
                progress.update(
                    "Indexing Java sources", done.incrementAndGet() / (double) stale.size());
              }
            });
    progress.checkCancelled();
    summaries.keySet().retainAll(present);
    if (store != null && unsaved.get() >= (stored ? WORTH_SAVING : 1)) {
      save(store);
    }
    return Map.copyOf(summaries);
  }

  private void read(SourceFiles.Found file) {
    boolean young = Math.abs(System.currentTimeMillis() - file.modified()) < UNSETTLED_MILLIS;
    Document document;
    try {
      document = Document.read(file.path(), file.charset());
    } catch (DiagnosticException e) {
      document = new Document(file.path(), ""); // checking or searching it names the cause
    }
    Integer hash = document.text().hashCode();
    Integer before = young ? unsettled.put(file.path(), hash) : unsettled.remove(file.path());
    Summary known = summaries.get(file.path());
    if (known == null || known.stamp() != file.stamp() || !hash.equals(before)) {
      summaries.put(file.path(), Summary.of(document, file.stamp()));
      unsaved.incrementAndGet();
    }
  }

  private void load(Path file) {
    try {
      ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
      if (in.getInt() == FORMAT && in.getInt() == checksum(in.array())) {
        while (in.hasRemaining()) {
          Summary summary = Summary.read(in);
          summaries.put(summary.file(), summary);
        }
        stored = true;
      }
    } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
      summaries.clear(); // absent or damaged, so it is made again
    }
  }

  private void save(Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(FORMAT);
      out.writeInt(0);
      for (Summary summary : summaries.values()) {
        if (!unsettled.containsKey(summary.file())) {
          summary.write(out);
        }
      }
      byte[] content = bytes.toByteArray();
      ByteBuffer.wrap(content).putInt(4, checksum(content));
      AtomicFiles.write(file, content);
      stored = true;
    } catch (IOException e) {
      stored = false; // only the next start is slower
    }
    unsaved.set(0);
  }

  private static int checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content, 8, content.length - 8);
    return (int) sum.getValue();
  }
}
