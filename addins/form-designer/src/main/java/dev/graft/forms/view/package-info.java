/** The Design tab of a Java file, and its commands. */
@NullMarked
package dev.graft.forms.view;

import org.jspecify.annotations.NullMarked;
