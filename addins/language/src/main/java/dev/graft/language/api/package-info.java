/**
 * What a language implements to be understood by the editor and the command line.
 *
 * <p>Providers are called off the event thread, and by several threads at once. They may block, but
 * should call {@code checkCancelled} of the request's progress often: an outdated request is
 * cancelled and its answer dropped. Threads are never interrupted. A provider refuses, with a
 * reason that the user will read, by throwing {@link dev.graft.core.api.DiagnosticException}.
 *
 * <p>Offsets count the {@code char}s of a {@link dev.graft.language.api.Document}'s text. Columns
 * count {@code char}s too, so a tab is one.
 */
@NullMarked
package dev.graft.language.api;

import org.jspecify.annotations.NullMarked;
