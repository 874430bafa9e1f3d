package dev.graft.editor;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.Banners.Topic;
import dev.graft.editor.files.Content;
import dev.graft.editor.files.DiskFile;
import dev.graft.editor.files.Encoding;
import dev.graft.editor.files.LineEnds;
import dev.graft.editor.files.Snapshot;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.CodePane;
import dev.graft.editor.text.Mode;
import dev.graft.editor.text.TextDocument;
import dev.graft.workbench.api.Notifications.Choice;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps an editor's text, its file and its crash snapshot in step, and loses none of them. */
final class Buffer {
  /** What the buffer asks of its editor. */
  interface Owner {
    /** The file, the format or {@link #isModified} may have changed. */
    void changed();

    /** The text is now that of the file. */
    void loaded();

    /** The text has been written. */
    void saved();

    void close();
  }

  private final Services services;
  private final CodePane pane;
  private final CodeArea area;
  private final Banners banners;
  private final Owner owner;
  private final DiskMonitor monitor;
  private final CrashCopy crashCopy;
  private final Set<Object> holds = new HashSet<>();
  private Path file;
  private @Nullable Charset chosen;

  /** The version on disk that the user has seen, which Save may replace, and its fingerprint. */
  private Content base = Content.empty();

  private long seen = Reading.UNKNOWN;
  private long announced = Reading.UNKNOWN;
  private Encoding encoding = base.encoding();
  private LineEnds lineEnds = base.lineEnds();
  private boolean modified;
  private boolean hasText;
  private boolean locked;

  Buffer(Path file, Services services, CodePane pane, Banners banners, Owner owner) {
    this.file = file;
    this.services = services;
    this.pane = pane;
    this.area = pane.area();
    this.banners = banners;
    this.owner = owner;
    monitor = new DiskMonitor(services, this::check);
    crashCopy = new CrashCopy(services.snapshots(), () -> new Snapshot(this.file, seen, content()));
    area.setEditable(false);
    area.onEdit(this::edited);
  }

  Path file() {
    return file;
  }

  Encoding encoding() {
    return encoding;
  }

  LineEnds lineEnds() {
    return lineEnds;
  }

  boolean isModified() {
    return modified;
  }

  /** False while the file loads, and when it is not text. */
  boolean hasText() {
    return hasText;
  }

  boolean isReadOnly() {
    return locked
        || !holds.isEmpty()
        || file.startsWith(services.directories().cache().toAbsolutePath().normalize());
  }

  void setReadOnly(boolean readOnly) {
    locked = readOnly;
    updateEditable();
  }

  /** A file that is followed halfway through a change would leave a step of Undo of its own. */
  Subscription hold() {
    Object hold = new Object();
    holds.add(hold);
    updateEditable();
    return () -> {
      if (holds.remove(hold) && hasText) {
        updateEditable();
        monitor.restart();
      }
    };
  }

  private void updateEditable() {
    area.setEditable(hasText && !isReadOnly());
  }

  /** Shows at once what a file holds, and stays with that file. */
  void follow(Path target) {
    file = target;
    Reading reading = Reading.of(target, Reading.UNKNOWN, chosen, services.languages(), !hasText);
    DiskFile.Decoded decoded = reading.decoded();
    if (decoded != null && !reading.isMissing()) {
      pane.holdingStill(() -> area.followSharedStep(decoded.content().text()));
      adopt(reading);
    }
    monitor.restart();
    owner.changed();
  }

  /** Reads the file for the first time, with any text that a crash left behind. */
  void load() {
    record Loaded(Reading reading, Optional<Snapshot> snapshot) {}
    Path target = file;
    monitor.read(
        target,
        () ->
            new Loaded(
                Reading.of(target, Reading.UNKNOWN, null, services.languages(), true),
                services.snapshots().claim(target)),
        loaded -> {
          if (loaded.reading().decoded() == null) {
            refuse(loaded.reading());
          } else {
            adopt(loaded.reading());
          }
          loaded.snapshot().ifPresent(snapshot -> recover(snapshot, loaded.reading()));
        });
  }

  /** Looks at the file soon; for moments when a change may have gone unnoticed. */
  void checkSoon() {
    monitor.checkSoon();
  }

  /** Takes the text from the file again, in {@code charset} or else as before. */
  void reload(@Nullable Charset charset) {
    Charset wanted = charset == null ? chosen : charset;
    read(
        Reading.UNKNOWN,
        wanted,
        reading -> {
          if (reading.decoded() == null || reading.isMissing()) {
            String reason = reading.isMissing() ? "it does not exist" : reading.problem();
            banners.show(
                Topic.ENCODING, Severity.INFO, name() + " was not reloaded: " + reason + ".");
          } else {
            chosen = wanted;
            adopt(reading);
          }
        });
  }

  /** Has the next save write the file in another format. */
  void convert(Encoding newEncoding, LineEnds newLineEnds) {
    encoding = newEncoding;
    lineEnds = newLineEnds;
    banners.hide(Topic.ENCODING);
    edited();
    owner.changed();
  }

  boolean save() {
    if (!hasText()) {
      return true;
    }
    try {
      DiskFile disk = DiskFile.read(file);
      if (disk.exists() && !modified) {
        return true;
      }
      return (!disk.exists() || disk.fingerprint() == seen || mayOverwrite()) && saveAs(file);
    } catch (DiagnosticException e) {
      return failed(e.diagnostic());
    }
  }

  boolean saveAs(Path target) {
    if (!hasText()) {
      return failed(Diagnostic.error(null, "it is not open as text"));
    }
    Content content = content();
    try {
      seen = DiskFile.write(target, content).fingerprint();
    } catch (DiagnosticException e) {
      return failed(e.diagnostic());
    }
    if (!encoding.equals(base.encoding())) {
      chosen = encoding.charset();
    }
    base = content;
    area.endUndoStep();
    List.of(Topic.DISK, Topic.SAVE, Topic.RECOVERY).forEach(banners::hide);
    edited();
    file = target;
    updateEditable();
    monitor.restart();
    owner.changed();
    owner.saved();
    return true;
  }

  void dispose() {
    monitor.close();
    crashCopy.drop();
  }

  private boolean mayOverwrite() {
    checkSoon();
    String question =
        name()
            + " was changed by another program since you began to edit it. Saving replaces those changes with your text.";
    return services.dialogs().ask("File Changed on Disk", question, "Cancel", "Overwrite") == 1;
  }

  private boolean failed(Diagnostic why) {
    Location place = why.location();
    String text = name() + " was not saved: " + why.message();
    services.workbench().open(file); // Save All may have come upon a hidden editor
    if (place == null || place.line() == 0) {
      banners.show(Topic.SAVE, Severity.ERROR, text + ".", new Choice("Try Again", this::save));
      return false;
    }
    int offset = area.offsetOf(place.line() - 1, place.column() - 1);
    pane.select(offset, Math.min(offset + 1, area.length()));
    banners.show(
        Topic.SAVE,
        Severity.ERROR,
        text + " at line " + place.line() + ", column " + place.column() + ".",
        new Choice(
            "Save as UTF-8",
            () -> {
              convert(Encoding.DEFAULT, lineEnds);
              save();
            }));
    return false;
  }

  private void read(long known, @Nullable Charset charset, Consumer<Reading> done) {
    Path target = file;
    boolean fresh = !hasText() || area.mode() != Mode.FULL;
    monitor.read(
        target, () -> Reading.of(target, known, charset, services.languages(), fresh), done);
  }

  private void check() {
    read(seen, chosen, this::compare);
  }

  private void compare(Reading reading) {
    if (hasText && !holds.isEmpty()) {
      return;
    }
    DiskFile.Decoded decoded = reading.decoded();
    if (decoded == null && reading.problem().isEmpty()) {
      if (hasText()) {
        announced = seen;
        banners.hide(Topic.DISK);
      }
    } else if (decoded != null
        && !reading.isMissing()
        && (!modified || matches(decoded.content()))) {
      adopt(reading);
    } else if (reading.fingerprint() != announced) {
      announce(reading);
    }
  }

  private void announce(Reading reading) {
    announced = reading.fingerprint();
    DiskFile.Decoded decoded = reading.decoded();
    if (reading.isMissing()) {
      banners.show(
          Topic.DISK,
          Severity.WARNING,
          name() + " was deleted or moved." + (hasText() ? " Its text is still here." : ""),
          hasText()
              ? new Choice[] {
                new Choice("Save It Again", this::save), new Choice("Close", owner::close)
              }
              : new Choice[] {new Choice("Close", owner::close)});
    } else if (decoded != null) {
      banners.show(
          Topic.DISK,
          Severity.WARNING,
          name() + " has changed on disk, and you have unsaved changes.",
          new Choice("Reload", () -> reload(null)),
          new Choice("Keep Mine", () -> keepMine(reading.fingerprint(), decoded.content())));
    } else if (hasText()) {
      banners.show(
          Topic.DISK,
          Severity.WARNING,
          name() + " has changed on disk and cannot be reloaded: " + reading.problem() + ".");
    } else {
      refuse(reading);
    }
  }

  private void keepMine(long fingerprint, Content onDisk) {
    seen = fingerprint;
    base = onDisk;
    banners.hide(Topic.DISK);
    edited();
  }

  private void refuse(Reading reading) {
    announced = reading.fingerprint();
    banners.show(
        Topic.DISK,
        Severity.WARNING,
        name() + " cannot be shown: " + reading.problem() + ".",
        new Choice("Close", owner::close));
  }

  private void adopt(Reading reading) {
    DiskFile.Decoded decoded = Objects.requireNonNull(reading.decoded());
    boolean first = !hasText();
    boolean recoded = !decoded.content().encoding().equals(encoding);
    base = decoded.content();
    seen = reading.fingerprint();
    announced = seen;
    encoding = base.encoding();
    lineEnds = base.lineEnds();
    if (first) {
      replaceText(base.text(), reading.document());
    } else {
      pane.holdingStill(() -> replaceText(base.text(), reading.document()));
    }
    hasText = true;
    updateEditable();
    List.of(Topic.DISK, Topic.SAVE, Topic.RECOVERY, Topic.ENCODING).forEach(banners::hide);
    if (reading.rawBytes() > 0) {
      tellEncoding(
          "Bytes that are not "
              + encoding.charset().name()
              + " ("
              + reading.rawBytes()
              + ") show as boxes, and are saved as they were.");
    } else if (decoded.guessed() && (first || recoded)) {
      tellEncoding("This file is not UTF-8, so it is read and saved as " + encoding.label() + ".");
    }
    edited();
    owner.loaded();
  }

  private void tellEncoding(String text) {
    banners.show(
        Topic.ENCODING,
        Severity.INFO,
        text,
        new Choice("Reopen in…", () -> new Formats(services.dialogs(), this).reopen()));
  }

  private void replaceText(String text, @Nullable TextDocument document) {
    if (hasText && area.holds(text)) {
      return;
    }
    if (document == null) {
      area.change(0, area.length(), text); // which Undo can take back
    } else {
      int line = area.getCaretLineNumber();
      int column = area.getCaretOffsetFromLineStart();
      area.show(document);
      area.setCaretPosition(area.offsetOf(line, column));
    }
  }

  private void recover(Snapshot snapshot, Reading disk) {
    crashCopy.claimed(file);
    if (hasText() && matches(snapshot.content())) {
      crashCopy.drop();
      return;
    }
    hasText = true;
    updateEditable();
    encoding = snapshot.content().encoding();
    lineEnds = snapshot.content().lineEnds();
    seen = snapshot.base();
    area.change(0, area.length(), snapshot.content().text());
    edited();
    owner.loaded();
    banners.show(
        Topic.RECOVERY,
        Severity.INFO,
        "Unsaved text was recovered from the last time Graft ran.",
        new Choice("Discard It", () -> reload(null)));
    if (disk.fingerprint() != seen) {
      announce(disk);
    }
  }

  private boolean matches(Content other) {
    return encoding.equals(other.encoding())
        && lineEnds.equals(other.lineEnds())
        && area.holds(other.text());
  }

  private void edited() {
    boolean before = modified;
    modified = hasText() && !matches(base);
    if (modified) {
      crashCopy.keepSoon(area.mode());
    } else {
      crashCopy.drop();
    }
    if (modified != before) {
      owner.changed();
    }
  }

  private Content content() {
    return new Content(area.getText(), encoding, lineEnds);
  }

  private String name() {
    return String.valueOf(file.getFileName());
  }
}
