/** The Build and Run menus, and the console of a running program. */
@NullMarked
package dev.graft.explorer.run;

import org.jspecify.annotations.NullMarked;
