/** The Output and Problems pads. */
@NullMarked
package dev.graft.workbench.output;

import org.jspecify.annotations.NullMarked;
