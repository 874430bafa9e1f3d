/** The code view and the commands of structural editing. */
@NullMarked
package dev.graft.codeview;

import org.jspecify.annotations.NullMarked;
