/** Compiled code as data: reading it, querying it and checking its rules. All is thread-safe. */
@NullMarked
package dev.graft.query.api;

import org.jspecify.annotations.NullMarked;
