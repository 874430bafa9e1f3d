/** The pads, the difference window, and the columns in an editor's gutter. */
@NullMarked
package dev.graft.git.view;

import org.jspecify.annotations.NullMarked;
