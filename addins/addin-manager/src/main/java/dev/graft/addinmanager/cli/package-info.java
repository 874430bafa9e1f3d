/** {@code graft addin}. */
@NullMarked
package dev.graft.addinmanager.cli;

import org.jspecify.annotations.NullMarked;
