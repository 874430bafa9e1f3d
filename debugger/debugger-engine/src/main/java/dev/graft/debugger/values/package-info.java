/** Showing the program's values: as text, and by what they hold. */
@NullMarked
package dev.graft.debugger.values;

import org.jspecify.annotations.NullMarked;
