/** Puts the parts together: from solutions and jars to a code base that answers. */
@NullMarked
package dev.graft.query.service;

import org.jspecify.annotations.NullMarked;
