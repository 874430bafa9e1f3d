/** The running platform: class loaders, services, and the tree that changes as addins do. */
@NullMarked
package dev.graft.core.runtime;

import org.jspecify.annotations.NullMarked;
