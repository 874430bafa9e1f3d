/** The window's way to templates. */
@NullMarked
package dev.graft.wizard;

import org.jspecify.annotations.NullMarked;
