/**
 * {@code graft check}, {@code usages} and {@code rename}, on the providers that the window uses.
 */
@NullMarked
package dev.graft.language.cli;

import org.jspecify.annotations.NullMarked;
