/** The search box for commands and files, and the list that filters as one types. */
@NullMarked
package dev.graft.workbench.search;

import org.jspecify.annotations.NullMarked;
