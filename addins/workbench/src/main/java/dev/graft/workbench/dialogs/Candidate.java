package dev.graft.workbench.dialogs;

import dev.graft.workbench.api.Widgets;
import java.util.function.Supplier;

/**
 * Something that can be found.
 *
 * @param name what is matched first, such as a file's name
 * @param fullName what is matched otherwise, such as its path
 */
public record Candidate(String name, String fullName, Supplier<Widgets.Row> row, Runnable action) {}
