package dev.graft.editor;

import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.files.DiskFile;
import dev.graft.editor.files.Encoding;
import dev.graft.editor.text.Languages;
import dev.graft.editor.text.Mode;
import dev.graft.editor.text.TextDocument;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One look at a file, taken off the event thread.
 *
 * @param decoded null when it is not text, or is the version already known
 * @param document a document of the text, where building it on the event thread would be too slow
 * @param problem why it is not text; else empty
 */
record Reading(
    long fingerprint,
    DiskFile.@Nullable Decoded decoded,
    @Nullable TextDocument document,
    int rawBytes,
    String problem) {
  /** A fingerprint that no file has. */
  static final long UNKNOWN = -2;

  /** Reads a file, and decodes it unless its fingerprint is {@code known}. */
  static Reading of(
      Path file, long known, @Nullable Charset chosen, Languages languages, boolean fresh) {
    long fingerprint = UNKNOWN;
    try {
      DiskFile disk = DiskFile.read(file);
      fingerprint = disk.fingerprint();
      if (fingerprint == known) {
        return new Reading(fingerprint, null, null, 0, "");
      }
      DiskFile.Decoded decoded = disk.decode(languages.detector(file).choosing(chosen));
      String text = decoded.content().text();
      TextDocument document =
          fresh || Mode.of(text) != Mode.FULL ? new TextDocument(text, languages.of(file)) : null;
      return new Reading(fingerprint, decoded, document, Encoding.rawBytes(text), "");
    } catch (DiagnosticException e) {
      return new Reading(fingerprint, null, null, 0, e.diagnostic().message());
    } catch (OutOfMemoryError e) {
      return new Reading(fingerprint, null, null, 0, "there is not enough memory for it");
    }
  }

  boolean isMissing() {
    return fingerprint == DiskFile.MISSING;
  }
}
