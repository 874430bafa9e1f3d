/** What happens by itself as the user types and points: checks, colours, hints and proposals. */
@NullMarked
package dev.graft.assist.typing;

import org.jspecify.annotations.NullMarked;
