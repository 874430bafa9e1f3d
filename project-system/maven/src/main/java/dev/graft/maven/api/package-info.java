/** Running a project's own Maven. */
@NullMarked
package dev.graft.maven.api;

import org.jspecify.annotations.NullMarked;
