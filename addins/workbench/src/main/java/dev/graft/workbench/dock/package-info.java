/** Shows a layout as tabs, dividers and floating windows, and turns gestures into new layouts. */
@NullMarked
package dev.graft.workbench.dock;

import org.jspecify.annotations.NullMarked;
