/** The deploy service and its command. */
@NullMarked
package dev.graft.deploy;

import org.jspecify.annotations.NullMarked;
