/** Finds components in class files, without loading them. */
@NullMarked
package dev.graft.toolbox.scan;

import org.jspecify.annotations.NullMarked;
