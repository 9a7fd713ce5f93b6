package org.lotwise.schedule.optimiser;

import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;

/**
 * How much work a problem gets, and how finely its items are counted. Both follow from its size alone.
 *
 * @param work for each of the two lanes, in states looked at
 * @param pass the part of it that one pass of the search takes
 * @param bound the lattice while the multipliers are sought
 * @param lastBound that of the one last evaluation of the bound
 */
record Workload(long work, long pass, Lattice search, Lattice bound, Lattice lastBound) {
    private static final double LEAST_WORK = 3e8;
    private static final double MOST_WORK = 3.5e9;

    /** With fewer items than this the answer is expected at once, and a short search is nearly as good as a long one. */
    private static final int HANDFUL = 10;

    private static final double HANDFUL_WORK = 1e8;

    /** States times stages, so that one item's program stays within about 30 MB. */
    private static final int LARGEST_PROGRAM = 3_000_000;

    static Workload of(JointProblem problem) {
        return of(problem, Long.MAX_VALUE);
    }

    static Workload of(JointProblem problem, long most) {
        // It grows more slowly than the size, since large instances start nearer to their optimum.
        double work =
                Math.max(LEAST_WORK, Math.min(MOST_WORK, 3e6 * StrictMath.pow((double) problem.tierSlots(), 0.62)));
        work = Math.min(work, (double) most);
        double halfYears = Math.max(1, (double) problem.days / Horizon.USUAL_DAYS);
        double pass = problem.items.size() < HANDFUL ? Math.min(work, HANDFUL_WORK * halfYears * halfYears) : work;
        return new Workload(
                (long) work,
                (long) pass,
                Lattice.within(problem, pass / 100, 1_000),
                Lattice.within(problem, pass / 400, 4_000),
                Lattice.within(problem, pass / 12, LARGEST_PROGRAM / problem.days));
    }
}
