/** Changes that keep a program's meaning. Each is tried on the compiler before it is offered. */
@NullMarked
package dev.graft.java.refactor;

import org.jspecify.annotations.NullMarked;
