/** The commands of the Git menu and of the pads. */
@NullMarked
package dev.graft.git.commands;

import org.jspecify.annotations.NullMarked;
