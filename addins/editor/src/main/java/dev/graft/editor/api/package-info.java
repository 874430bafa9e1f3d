/**
 * What addins use of text editors. Call it on the event thread. Lines count from 1, and offsets
 * from 0 in a text whose lines all end in {@code \n}.
 */
@NullMarked
package dev.graft.editor.api;

import org.jspecify.annotations.NullMarked;
