/** Where panels are, as immutable data, and the files that keep it. Nothing here paints. */
@NullMarked
package dev.graft.workbench.layout;

import org.jspecify.annotations.NullMarked;
