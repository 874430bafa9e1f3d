/** An open form: its state, and what the user can do to it. It draws nothing. */
@NullMarked
package dev.graft.forms.design;

import org.jspecify.annotations.NullMarked;
