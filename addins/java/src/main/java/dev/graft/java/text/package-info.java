/** What can be known of Java source without a compiler. All of it copes with half-written code. */
@NullMarked
package dev.graft.java.text;

import org.jspecify.annotations.NullMarked;
