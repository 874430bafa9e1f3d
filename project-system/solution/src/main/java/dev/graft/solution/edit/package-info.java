/** Changes solutions: their definitions line by line, and their files, all or nothing. */
@NullMarked
package dev.graft.solution.edit;

import org.jspecify.annotations.NullMarked;
