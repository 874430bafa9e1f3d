/** What is shown beside the text: colours, the outline, Javadoc and parameter hints. */
@NullMarked
package dev.graft.java.display;

import org.jspecify.annotations.NullMarked;
