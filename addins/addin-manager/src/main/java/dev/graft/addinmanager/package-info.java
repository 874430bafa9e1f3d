/** The addin manager: two fronts, the window and the command line, on the same services. */
@NullMarked
package dev.graft.addinmanager;

import org.jspecify.annotations.NullMarked;
