/** The pads around the editor area, and the workspaces that arrange them. */
@NullMarked
package dev.graft.workbench.pads;

import org.jspecify.annotations.NullMarked;
