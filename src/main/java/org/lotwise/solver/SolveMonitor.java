package org.lotwise.solver;

/** Watches a run, and can stop it. */
@FunctionalInterface
public interface SolveMonitor {
    SolveMonitor NONE = () -> false;

    /** Asked many times a second, perhaps from several threads. */
    boolean cancelled();

    /** Called on the solving thread, so a monitor that waits here slows the run down. The wait does not count as solving time. */
    default void report(Progress progress) {}
}
