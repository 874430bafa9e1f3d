/** The dependency matrix and graph, the treemap, and the plot of abstractness and instability. */
@NullMarked
package dev.graft.queryui.pictures;

import org.jspecify.annotations.NullMarked;
