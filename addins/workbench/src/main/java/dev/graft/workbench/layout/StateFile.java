package dev.graft.workbench.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.workbench.util.EventThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file of the workbench's state. One of a newer format is never touched, and a damaged one is set
 * aside, so neither is overwritten.
 */
public final class StateFile {
  private static final String FORMAT = "1";

  private final Path file;
  private final Faults faults;
  private boolean writable = true;
  private volatile String newest = "";
  private String written = "";

  public StateFile(Path file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  /** Starts the text of such a file. */
  public static XmlText begin(String root, Object... attributes) {
    List<Object> all = new ArrayList<>(List.of("format", FORMAT));
    all.addAll(List.of(attributes));
    return new XmlText().open(root, all.toArray());
  }

  /** What {@code reader} makes of the root element; empty if the file is absent or unusable. */
  public <T> Optional<T> read(Function<XmlElement, T> reader) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      XmlElement root = XmlElement.read(file);
      String format = root.required("format").strip();
      if (format.equals(FORMAT)) {
        return Optional.of(reader.apply(root));
      }
      writable = false;
      faults.report(
          Diagnostic.warning(
              root.location(),
              "this layout has format "
                  + format
                  + ", and this version reads only format "
                  + FORMAT
                  + ". The file stays as it is, and changes to the layout are not saved"));
    } catch (DiagnosticException e) {
      faults.report(
          Diagnostic.warning(
              e.diagnostic().location(), e.diagnostic().message() + ". " + setAside()));
    }
    return Optional.empty();
  }

  private String setAside() {
    Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + System.currentTimeMillis());
    try {
      Files.move(file, aside);
      return "The layout starts afresh, and the file is kept as " + aside.getFileName();
    } catch (IOException e) {
      writable = false;
      return "The file stays as it is, and changes to the layout are not saved";
    }
  }

  public void write(String text) {
    newest = text;
    flush();
  }

  /** Writes on another thread. A slow write never lands on top of a later one. */
  public void writeAside(String text) {
    newest = text;
    EventThread.aside("Saving " + file.getFileName(), this::flush);
  }

  private synchronized void flush() {
    String text = newest;
    try {
      if (writable && !text.equals(written)) {
        AtomicFiles.write(file, text.getBytes(UTF_8));
        written = text;
      }
    } catch (IOException e) {
      faults.report(DiagnosticException.of(file, "write", e).diagnostic());
    }
  }
}
