/** The window's front on solutions. Its classes belong to the event thread unless they say not. */
@NullMarked
package dev.graft.explorer;

import org.jspecify.annotations.NullMarked;
