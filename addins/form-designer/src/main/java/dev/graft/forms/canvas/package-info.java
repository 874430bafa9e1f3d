/** The canvas on which a form is shown and arranged with the mouse. */
@NullMarked
package dev.graft.forms.canvas;

import org.jspecify.annotations.NullMarked;
