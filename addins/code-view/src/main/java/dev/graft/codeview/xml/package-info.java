/** XML as a grammar. */
@NullMarked
package dev.graft.codeview.xml;

import org.jspecify.annotations.NullMarked;
