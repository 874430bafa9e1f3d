package dev.graft.debuggerui.breakpoints;

import dev.graft.debugger.api.Breakpoint;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the user's breakpoints. While its file is edited, it has three lines: that in the editor,
 * that in the saved file, and that in the code which runs.
 */
public final class Mark {
  Breakpoint saved;
  Breakpoint planted;
  private Optional<IntSupplier> followed = Optional.empty();

  Mark(Breakpoint breakpoint) {
    saved = breakpoint;
    planted = breakpoint;
  }

  public Breakpoint breakpoint() {
    return saved;
  }

  /** What sessions know it as. */
  public Breakpoint planted() {
    return planted;
  }

  public Optional<Path> file() {
    return saved.trigger() instanceof Breakpoint.Line line
        ? Optional.of(line.file())
        : Optional.empty();
  }

  /** Where it is in the editor, or else in the file; 0 if it is on no line. */
  public int line() {
    return followed
        .map(IntSupplier::getAsInt)
        .orElse(saved.trigger() instanceof Breakpoint.Line line ? line.line() : 0);
  }

  /** Has {@link #line} ask an editor, or with nothing, the file again. */
  public void follow(Optional<IntSupplier> editor) {
    followed = editor;
  }

  /**
   * Its icon's name and a few words on its state, by how it stands in a session, if there is one.
   */
  public Look look(Optional<Breakpoint.Binding> binding) {
    if (!saved.enabled()) {
      return new Look("breakpoint-disabled", "disabled");
    } else if (binding.filter(known -> !known.bound()).isPresent()) {
      return binding.get().problem().isEmpty()
          ? new Look("breakpoint-waiting", "waits for its class")
          : new Look("breakpoint-refused", binding.get().problem());
    }
    return new Look(
        !saved.log().isEmpty()
            ? "breakpoint-log"
            : !saved.condition().isEmpty() || saved.hitCount() > 1
                ? "breakpoint-conditional"
                : binding.isPresent() ? "breakpoint-bound" : "breakpoint",
        binding.isPresent() ? "bound" : "");
  }

  /** How it is drawn. */
  public record Look(String icon, String state) {}

  /** What it waits for. */
  public String title() {
    Breakpoint.Trigger trigger = saved.trigger();
    if (trigger instanceof Breakpoint.Line line) {
      return line.file().getFileName()
          + ":"
          + line()
          + (line.lambda() > 0
              ? ", lambda " + line.lambda()
              : line.lambda() == Breakpoint.Line.OUTSIDE_LAMBDAS ? ", outside lambdas" : "");
    } else if (trigger instanceof Breakpoint.Thrown thrown) {
      return thrown.type()
          + (thrown.caught() && thrown.uncaught()
              ? " thrown"
              : thrown.caught() ? " caught" : " uncaught");
    }
    return trigger instanceof Breakpoint.Entry entry
        ? entry.type() + "." + entry.method() + "()"
        : trigger instanceof Breakpoint.Watch watch
            ? watch.type()
                + "."
                + watch.field()
                + (watch.reads() ? " read or assigned" : " assigned")
            : "";
  }

  /** What sets it apart from a plain one. */
  public String details() {
    return Stream.of(
            saved.condition().isEmpty() ? "" : "if " + saved.condition(),
            saved.hitCount() > 1 ? "from hit " + saved.hitCount() : "",
            saved.log().isEmpty() ? "" : "logs " + saved.log(),
            saved.suspendAll() ? "" : "its thread only")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
