package dev.graft.solution.api;

/**
 * Why a reference is on one of an assembly's paths.
 *
 * @param name that of the {@link Reference}
 * @param neededBy the name of the reference that brings it in; empty when the assembly declares it
 */
public record Need(String name, String neededBy) {}
