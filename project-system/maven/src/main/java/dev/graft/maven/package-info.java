/**
 * Reads Maven projects with Maven's own model builder and Resolver. No plugin or extension is
 * loaded: the settings of the few that matter are read from the POM.
 */
@NullMarked
package dev.graft.maven;

import org.jspecify.annotations.NullMarked;
