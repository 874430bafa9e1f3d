/** The life of the window: it is put together here from the packages below, and taken down. */
@NullMarked
package dev.graft.workbench;

import org.jspecify.annotations.NullMarked;
