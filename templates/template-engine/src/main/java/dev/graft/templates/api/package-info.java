/** Finding templates, trying values on them, and making what they describe. */
@NullMarked
package dev.graft.templates.api;

import org.jspecify.annotations.NullMarked;
