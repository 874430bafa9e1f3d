/** What is remembered of each source file, between questions and between runs. */
@NullMarked
package dev.graft.java.index;

import org.jspecify.annotations.NullMarked;
