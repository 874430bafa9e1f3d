/** The public code model, on the compiler's trees. */
@NullMarked
package dev.graft.java.model;

import org.jspecify.annotations.NullMarked;
