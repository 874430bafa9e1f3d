/** Themes and icons. */
@NullMarked
package dev.graft.workbench.look;

import org.jspecify.annotations.NullMarked;
