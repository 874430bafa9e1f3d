/** A form as an immutable tree, and the edits of it. Nothing here loads a component's class. */
@NullMarked
package dev.graft.forms.model;

import org.jspecify.annotations.NullMarked;
