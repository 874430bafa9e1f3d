package dev.graft.debugger.api;

import java.util.List;

/**
 * A thread at one moment. Locks are known only of suspended threads.
 *
 * @param system whether it is one of the JVM's own
 * @param state such as "running" or "blocked"; for a stopped thread, the reason
 * @param holds the monitors that it owns
 * @param waitsFor the lock that it waits for and who holds it, or the empty string
 */
public record ThreadState(
    long id,
    String name,
    boolean virtual,
    boolean system,
    boolean suspended,
    String state,
    List<String> holds,
    String waitsFor,
    boolean deadlocked) {}
