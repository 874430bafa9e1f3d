/** Texts as their files hold them: in some encoding, and with any line ends. */
@NullMarked
package dev.graft.language.stored;

import org.jspecify.annotations.NullMarked;
