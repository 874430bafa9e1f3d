/** Compares and merges source files by their members. No Swing, and no repository. */
@NullMarked
package dev.graft.git.members;

import org.jspecify.annotations.NullMarked;
