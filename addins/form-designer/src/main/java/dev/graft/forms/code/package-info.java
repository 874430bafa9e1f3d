/** Reads a form from its Java source and writes it back. The source is its only store. */
@NullMarked
package dev.graft.forms.code;

import org.jspecify.annotations.NullMarked;
