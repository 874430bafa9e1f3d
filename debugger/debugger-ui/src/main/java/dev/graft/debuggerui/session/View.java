package dev.graft.debuggerui.session;

import dev.graft.core.api.Location;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Variable;
import java.util.List;
import java.util.Optional;

/**
 * The frame that the user looks at, with all that could be read of it at once.
 *
 * @param index the frame's, on its thread's stack
 * @param call tells this call from others of the same method, as far as the depth can
 * @param source where it stands, if a source is at hand
 */
public record View(
    long thread,
    int index,
    String call,
    Frame frame,
    List<Variable> variables,
    Optional<Location> source) {}
