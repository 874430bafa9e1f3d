/** Git in the window: the repository of the open folder, and the commands that act on it. */
@NullMarked
package dev.graft.git;

import org.jspecify.annotations.NullMarked;
