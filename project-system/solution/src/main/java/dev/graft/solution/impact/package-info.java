/**
 * Works out which sources must be compiled again after a change.
 *
 * <p>A source can depend on a class only by spelling its simple name, or that of a class whose API
 * leads to it. So the identifiers of each source and the API of each class file are enough, and any
 * JDK's compiler can be used. Unlike the references in class files, identifiers also show constants
 * that were inlined, unused imports, and names that a new class would take over.
 */
@NullMarked
package dev.graft.solution.impact;

import org.jspecify.annotations.NullMarked;
