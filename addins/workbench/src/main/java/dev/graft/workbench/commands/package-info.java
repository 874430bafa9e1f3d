/** Menus, toolbars and keys, drawn from codons. A command's class loads when it is run. */
@NullMarked
package dev.graft.workbench.commands;

import org.jspecify.annotations.NullMarked;
