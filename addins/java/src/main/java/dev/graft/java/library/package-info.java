/** Compiled classes: jars, folders and the JDK, listed once and kept in memory for the compiler. */
@NullMarked
package dev.graft.java.library;

import org.jspecify.annotations.NullMarked;
