/** What the rest needs of JDI: plain failures, and calls into the program that cannot hang. */
@NullMarked
package dev.graft.debugger.jdi;

import org.jspecify.annotations.NullMarked;
