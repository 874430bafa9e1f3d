/** Where the classes of a running program come from, and their sources. */
@NullMarked
package dev.graft.debugger.code;

import org.jspecify.annotations.NullMarked;
