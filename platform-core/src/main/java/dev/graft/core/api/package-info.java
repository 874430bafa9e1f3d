/**
 * What every addin can use: the addin tree, and the services of the core.
 *
 * <p>A class that a manifest names receives what it needs through its constructor. Each parameter
 * is looked up by type: first in the caller's context, then among the services. {@code Optional<T>}
 * asks for something that may be absent, {@link Codon} and {@link Addin} give the class its own,
 * and {@code Lookup} gives the whole context.
 */
@NullMarked
package dev.graft.core.api;

import org.jspecify.annotations.NullMarked;
