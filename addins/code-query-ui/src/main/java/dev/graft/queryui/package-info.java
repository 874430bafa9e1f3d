/** The window's side of code queries: results as you type, rules, and the commands for both. */
@NullMarked
package dev.graft.queryui;

import org.jspecify.annotations.NullMarked;
