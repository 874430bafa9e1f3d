/** Modal questions, and the list that filters as one types. */
@NullMarked
package dev.graft.workbench.dialogs;

import org.jspecify.annotations.NullMarked;
