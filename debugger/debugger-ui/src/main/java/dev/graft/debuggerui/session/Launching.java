package dev.graft.debuggerui.session;

import java.util.Optional;

/**
 * What depends on how a program came under the debugger.
 *
 * @param console the pad that shows what it prints
 */
record Launching(String console, Optional<Runnable> restart) {}
