package dev.graft.debugger.breakpoints;

import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ClassPrepareEvent;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.code.Code;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The breakpoints of one JVM. Classes are offered to them on one thread while another changes them.
 */
public final class Breakpoints {
  private final VirtualMachine vm;
  private final Code code;
  private final Map<Breakpoint, Planted> planted = new ConcurrentHashMap<>();
  private @Nullable Planted temporary;

  public Breakpoints(VirtualMachine vm, Code code) {
    this.vm = vm;
    this.code = code;
  }

  /** With {@code untouched}, the JVM has loaded none of the program yet. */
  public void set(Collection<Breakpoint> wanted, boolean untouched) {
    Set<Breakpoint> enabled =
        wanted.stream().filter(Breakpoint::enabled).collect(Collectors.toSet());
    for (Breakpoint old : List.copyOf(planted.keySet())) {
      if (!enabled.contains(old)) {
        Objects.requireNonNull(planted.remove(old)).clear(true);
      }
    }
    for (Breakpoint breakpoint : enabled) {
      if (!planted.containsKey(breakpoint)) {
        Planted fresh = make(breakpoint);
        planted.put(breakpoint, fresh);
        plant(
            fresh,
            untouched
                && breakpoint.trigger() instanceof Breakpoint.Line line
                && !code.outputsOf(line.file()).isEmpty());
      }
    }
  }

  private Planted make(Breakpoint breakpoint) {
    Breakpoint.Trigger trigger = breakpoint.trigger();
    return trigger instanceof Breakpoint.Line line
        ? new OnLine(breakpoint, line, vm, code)
        : new OnType(
            breakpoint,
            trigger instanceof Breakpoint.Entry entry
                ? entry.type()
                : trigger instanceof Breakpoint.Watch watch
                    ? watch.type()
                    : ((Breakpoint.Thrown) trigger).type(),
            vm);
  }

  private void plant(Planted breakpoint, boolean notLoaded) {
    try {
      synchronized (breakpoint) {
        breakpoint.listen();
      }
      if (!notLoaded) {
        vm.allClasses().forEach(breakpoint::offer);
      }
    } catch (DiagnosticException e) {
      breakpoint.refuse(e.diagnostic().message());
    }
  }

  /** After classes were redefined, which clears their breakpoints. */
  public void replant() {
    planted
        .values()
        .forEach(
            breakpoint -> {
              breakpoint.clear(false);
              plant(breakpoint, false);
            });
  }

  public void setTemporary(Breakpoint.Line line) {
    clearTemporary();
    temporary = make(new Breakpoint(line));
    plant(temporary, false);
  }

  public void clearTemporary() {
    if (temporary != null) {
      temporary.clear(true);
      temporary = null;
    }
  }

  /** Whether a binding has changed by it. */
  public boolean prepared(ClassPrepareEvent event) {
    return Planted.of(event.request())
        .filter(
            breakpoint -> {
              Breakpoint.Binding before = breakpoint.binding();
              if (breakpoint instanceof OnType entry
                  && event.request().getProperty(OnType.class) instanceof String method) {
                entry.enterOwn(event.referenceType(), method);
              } else {
                breakpoint.offer(event.referenceType());
              }
              return !before.equals(breakpoint.binding());
            })
        .isPresent();
  }

  public Map<Breakpoint, Breakpoint.Binding> bindings() {
    return planted.values().stream()
        .collect(Collectors.toMap(Planted::breakpoint, Planted::binding));
  }
}
