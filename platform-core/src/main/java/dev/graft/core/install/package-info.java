/** Which addins there are, and changing that: install, update, remove, enable and reload. */
@NullMarked
package dev.graft.core.install;

import org.jspecify.annotations.NullMarked;
