/** {@code graft query} and {@code graft rules}. */
@NullMarked
package dev.graft.query.cli;

import org.jspecify.annotations.NullMarked;
