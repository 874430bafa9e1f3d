/** What the core keeps on disk: the settings and the log. */
@NullMarked
package dev.graft.core.store;

import org.jspecify.annotations.NullMarked;
