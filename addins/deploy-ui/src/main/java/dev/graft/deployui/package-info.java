/** The window's commands for deployments. */
@NullMarked
package dev.graft.deployui;

import org.jspecify.annotations.NullMarked;
