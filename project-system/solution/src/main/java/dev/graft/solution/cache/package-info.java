/** What the caches of solutions and builds share: fingerprints and a file format. */
@NullMarked
package dev.graft.solution.cache;

import org.jspecify.annotations.NullMarked;
