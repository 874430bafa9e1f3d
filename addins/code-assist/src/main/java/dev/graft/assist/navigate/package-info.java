/** Ways through the code: jumps, their history, searches, and the pads that show structure. */
@NullMarked
package dev.graft.assist.navigate;

import org.jspecify.annotations.NullMarked;
