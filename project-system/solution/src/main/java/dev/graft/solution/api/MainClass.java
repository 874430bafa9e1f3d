package dev.graft.solution.api;

import java.nio.file.Path;

/**
 * A class that can be run.
 *
 * @param name its binary name, such as {@code shop.Main$Demo}
 */
public record MainClass(String name, Target target, Path source) {}
