/**
 * Evaluating Java in a paused frame. javac compiles the expression against a view of the program's
 * classes in which nothing is private. Its bytecode is then interpreted here, with JDI for all that
 * touches objects. Only lambdas and anonymous classes are loaded into the program.
 */
@NullMarked
package dev.graft.debugger.eval;

import org.jspecify.annotations.NullMarked;
