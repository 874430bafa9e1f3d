/** The Solution Explorer pad. */
@NullMarked
package dev.graft.explorer.pad;

import org.jspecify.annotations.NullMarked;
