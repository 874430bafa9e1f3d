/** The Options dialog and the workbench's own pages. */
@NullMarked
package dev.graft.workbench.options;

import org.jspecify.annotations.NullMarked;
