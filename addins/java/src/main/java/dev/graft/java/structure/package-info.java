/** Java as a grammar for the code view, built on the public code model. */
@NullMarked
package dev.graft.java.structure;

import org.jspecify.annotations.NullMarked;
