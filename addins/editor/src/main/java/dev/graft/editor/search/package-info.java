/** Find and replace, in one editor and across the open folder. */
@NullMarked
package dev.graft.editor.search;

import org.jspecify.annotations.NullMarked;
