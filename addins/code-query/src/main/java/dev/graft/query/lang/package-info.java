/**
 * The query language: its parser, its type checker and what queries can ask. A query is compiled to
 * closures over the model, so it can do nothing but read that.
 */
@NullMarked
package dev.graft.query.lang;

import org.jspecify.annotations.NullMarked;
