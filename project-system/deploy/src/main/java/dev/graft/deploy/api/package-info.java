/** Previewing, checking and packaging deployments, and the ways for addins to add to that. */
@NullMarked
package dev.graft.deploy.api;

import org.jspecify.annotations.NullMarked;
