/** From a name to its declaration, its Javadoc, its usages and its relatives. */
@NullMarked
package dev.graft.java.navigate;

import org.jspecify.annotations.NullMarked;
