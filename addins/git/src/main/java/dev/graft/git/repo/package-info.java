/**
 * One repository, on JGit. Everything here blocks, and refuses with a {@code DiagnosticException}.
 * No Swing.
 */
@NullMarked
package dev.graft.git.repo;

import org.jspecify.annotations.NullMarked;
