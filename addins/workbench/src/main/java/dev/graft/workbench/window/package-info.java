/** The frame, and its place on the screens. */
@NullMarked
package dev.graft.workbench.window;

import org.jspecify.annotations.NullMarked;
