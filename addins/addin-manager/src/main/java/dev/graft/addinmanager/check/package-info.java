/** Finds an addin's faults before any of its code runs. */
@NullMarked
package dev.graft.addinmanager.check;

import org.jspecify.annotations.NullMarked;
