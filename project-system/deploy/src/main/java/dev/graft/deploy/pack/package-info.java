/** The packagers that ship. */
@NullMarked
package dev.graft.deploy.pack;

import org.jspecify.annotations.NullMarked;
