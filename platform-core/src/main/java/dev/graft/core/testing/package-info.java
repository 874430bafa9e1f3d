/** The test kit for authors of addins. It is not visible to addins in a running program. */
@NullMarked
package dev.graft.core.testing;

import org.jspecify.annotations.NullMarked;
