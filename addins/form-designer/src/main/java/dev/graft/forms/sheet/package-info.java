/** The property sheet, and the dialogs behind its buttons. */
@NullMarked
package dev.graft.forms.sheet;

import org.jspecify.annotations.NullMarked;
