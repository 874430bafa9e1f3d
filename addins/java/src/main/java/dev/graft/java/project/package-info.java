/** A solution as the compiler needs it: which files there are, and what each of them can see. */
@NullMarked
package dev.graft.java.project;

import org.jspecify.annotations.NullMarked;
