/** The renderers that ship: they use nothing that an addin's could not. */
@NullMarked
package dev.graft.codeview.figures;

import org.jspecify.annotations.NullMarked;
