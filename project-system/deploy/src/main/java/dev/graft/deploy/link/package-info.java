/** Finds what a deployment's code would fail to link at run time, by reading its bytecode. */
@NullMarked
package dev.graft.deploy.link;

import org.jspecify.annotations.NullMarked;
