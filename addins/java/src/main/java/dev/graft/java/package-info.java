/** Java for the editor and the command line, on the JDK's own compiler. */
@NullMarked
package dev.graft.java;

import org.jspecify.annotations.NullMarked;
