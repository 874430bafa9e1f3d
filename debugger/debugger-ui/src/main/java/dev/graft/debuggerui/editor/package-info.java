/** What the debugger shows in the text of Java files. */
@NullMarked
package dev.graft.debuggerui.editor;

import org.jspecify.annotations.NullMarked;
