/** The linked code: its elements, who uses what, metrics, and what changed since a baseline. */
@NullMarked
package dev.graft.query.model;

import org.jspecify.annotations.NullMarked;
