/** Lays out and paints a tree, one row at a time. */
@NullMarked
package dev.graft.codeview.draw;

import org.jspecify.annotations.NullMarked;
