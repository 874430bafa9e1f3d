/** The template engine. A template is data: none of it runs. */
@NullMarked
package dev.graft.templates;

import org.jspecify.annotations.NullMarked;
