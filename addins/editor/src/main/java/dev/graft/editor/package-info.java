/** The text editor as the workbench sees it: its tab, commands, status and options. */
@NullMarked
package dev.graft.editor;

import org.jspecify.annotations.NullMarked;
