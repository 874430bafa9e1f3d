/** Rules files, the shipped rules, accepted violations, and checking a build against them. */
@NullMarked
package dev.graft.query.rules;

import org.jspecify.annotations.NullMarked;
