/**
 * What an addin implements to draw a kind of node in its own way. All of it runs on the event
 * thread.
 */
@NullMarked
package dev.graft.codeview.api;

import org.jspecify.annotations.NullMarked;
