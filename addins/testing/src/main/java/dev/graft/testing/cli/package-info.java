/** {@code graft test}. */
@NullMarked
package dev.graft.testing.cli;

import org.jspecify.annotations.NullMarked;
