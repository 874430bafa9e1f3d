/** The toolbox's content: what addins ship, what libraries hold, and what the user changed. */
@NullMarked
package dev.graft.toolbox.library;

import org.jspecify.annotations.NullMarked;
