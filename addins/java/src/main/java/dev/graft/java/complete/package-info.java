/** Code completion. */
@NullMarked
package dev.graft.java.complete;

import org.jspecify.annotations.NullMarked;
