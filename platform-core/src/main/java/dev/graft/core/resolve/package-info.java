/** Decides from the manifests alone which addins can run, and in what order. */
@NullMarked
package dev.graft.core.resolve;

import org.jspecify.annotations.NullMarked;
