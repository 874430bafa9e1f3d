/** Queries and rules as a language of the editor. */
@NullMarked
package dev.graft.query.editing;

import org.jspecify.annotations.NullMarked;
