/** Structural edits for any language, worked out as text and checked by parsing. No Swing. */
@NullMarked
package dev.graft.codeview.edit;

import org.jspecify.annotations.NullMarked;
