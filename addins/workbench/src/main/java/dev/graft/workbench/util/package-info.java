/** Small things that several parts of the workbench use. */
@NullMarked
package dev.graft.workbench.util;

import org.jspecify.annotations.NullMarked;
