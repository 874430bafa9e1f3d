/**
 * Java code for other addins: the {@link dev.graft.java.api.CodeModel}, and the {@link
 * dev.graft.java.api.ClassSources} of compiled classes. Both are services. They may block, so call
 * them off the event thread.
 */
@NullMarked
package dev.graft.java.api;

import org.jspecify.annotations.NullMarked;
