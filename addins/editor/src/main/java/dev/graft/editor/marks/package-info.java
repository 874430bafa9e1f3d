/** What is drawn on and beside the text: icons, tints, colours, problems and floating panels. */
@NullMarked
package dev.graft.editor.marks;

import org.jspecify.annotations.NullMarked;
