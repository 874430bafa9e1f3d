/** Makes real components of a form, from the JDK's classes and those of a trusted solution. */
@NullMarked
package dev.graft.forms.live;

import org.jspecify.annotations.NullMarked;
