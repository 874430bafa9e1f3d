/** Reading XML as people save it, with the place of every element. */
@NullMarked
package dev.graft.core.xml;

import org.jspecify.annotations.NullMarked;
