/** Finds the providers of languages in the addin tree. */
@NullMarked
package dev.graft.language;

import org.jspecify.annotations.NullMarked;
