/** Reads and changes files, keeping all that an edit does not touch. */
@NullMarked
package dev.graft.language.edit;

import org.jspecify.annotations.NullMarked;
