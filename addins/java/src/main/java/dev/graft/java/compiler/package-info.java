/** Runs javac on texts in memory, with stubs in the place of all other sources. */
@NullMarked
package dev.graft.java.compiler;

import org.jspecify.annotations.NullMarked;
