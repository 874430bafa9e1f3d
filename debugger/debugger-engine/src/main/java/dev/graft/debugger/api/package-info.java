/**
 * Debugging a JVM. Nearly every call waits for that JVM, so none belongs on the event thread. What
 * cannot be done is thrown as a {@link dev.graft.core.api.DiagnosticException} in plain words. The
 * interfaces are implemented by Graft alone, listeners apart.
 */
@NullMarked
package dev.graft.debugger.api;

import org.jspecify.annotations.NullMarked;
