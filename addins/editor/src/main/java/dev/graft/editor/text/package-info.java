/** The text component, its looks, and the edits that commands make in it. */
@NullMarked
package dev.graft.editor.text;

import org.jspecify.annotations.NullMarked;
