package dev.graft.language.api;

import dev.graft.core.api.Location;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something declared, in the project or in a library.
 *
 * @param detail what follows the name, such as {@code (int, int): String}; may be empty
 * @param container what declares it, such as a package or a class; may be empty
 * @param location where its name stands; null if only {@link Navigator#locate} can tell
 * @param key the provider's own, to know the symbol again when it is handed back
 */
public record Symbol(
    String name,
    Kind kind,
    Set<Trait> traits,
    String detail,
    String container,
    @Nullable Location location,
    String key) {}
