/** Answers and verdicts as text, JSON, CSV, SARIF and HTML. */
@NullMarked
package dev.graft.query.report;

import org.jspecify.annotations.NullMarked;
