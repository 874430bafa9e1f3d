/** The tree as data: which codons stand at a path, and in what order. No addin code runs here. */
@NullMarked
package dev.graft.core.tree;

import org.jspecify.annotations.NullMarked;
