/** The file {@code solution.xml}: how it is read into the model. */
@NullMarked
package dev.graft.solution.format;

import org.jspecify.annotations.NullMarked;
