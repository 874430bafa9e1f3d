/** The search box for commands and files. */
@NullMarked
package dev.graft.workbench.search;

import org.jspecify.annotations.NullMarked;
