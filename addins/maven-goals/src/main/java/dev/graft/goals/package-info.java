/** Runs Maven goals in a channel of the Output pad. */
@NullMarked
package dev.graft.goals;

import org.jspecify.annotations.NullMarked;
