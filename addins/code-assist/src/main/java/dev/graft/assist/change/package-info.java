/** Refactorings, generators and quick fixes: asking, previewing, applying and undoing. */
@NullMarked
package dev.graft.assist.change;

import org.jspecify.annotations.NullMarked;
