/** The Toolbox pad. */
@NullMarked
package dev.graft.toolbox.ui;

import org.jspecify.annotations.NullMarked;
