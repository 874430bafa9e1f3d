/** Reads class files into facts about each class alone. It knows names, and links nothing. */
@NullMarked
package dev.graft.query.bytecode;

import org.jspecify.annotations.NullMarked;
