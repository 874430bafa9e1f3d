/** The editor area, the open folder, and what is remembered of both. */
@NullMarked
package dev.graft.workbench.editors;

import org.jspecify.annotations.NullMarked;
