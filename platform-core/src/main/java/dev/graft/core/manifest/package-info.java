/** Manifests as immutable data, and the reader that makes them. No addin code runs here. */
@NullMarked
package dev.graft.core.manifest;

import org.jspecify.annotations.NullMarked;
