/** Between bytes on disk and text in memory, without loss. No Swing. */
@NullMarked
package dev.graft.editor.files;

import org.jspecify.annotations.NullMarked;
