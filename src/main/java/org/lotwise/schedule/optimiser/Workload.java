package org.lotwise.schedule.optimiser;

import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.SupplierTerms;

/**
 * How much work a problem gets, and how finely its items are counted. Both follow from its size alone.
 *
 * @param work for each of the two lanes, in states looked at
 * @param pass the part of it that one pass of the search takes
 * @param brief whether the answer is expected at once, so that a pass is short and a narrow gap ends the run
 * @param bound the lattice while the multipliers are sought
 * @param lastBound that of the one last evaluation of the bound
 */
record Workload(long work, long pass, boolean brief, Lattice search, Lattice bound, Lattice lastBound) {
    private static final double LEAST_WORK = 3e8;
    private static final double MOST_WORK = 3.5e9;

    /** On so few items a short search is nearly as good as a long one. */
    private static final int FEW_ITEMS = 12;

    /** Under the strict rules a file with suppliers' terms keeps the orders that it has had, unless it has so few. */
    private static final int FEW_STRICT_ITEMS = 6;

    /** For half a year. */
    private static final double BRIEF_WORK = 8e7;

    /** For a strict shop of more items that has no terms, where only the days are to be chosen and no supplier's visit. */
    private static final double BRIEF_WORK_ON_DAYS = 5e7;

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
        double halfYears = Math.max(0.5, (double) problem.days / Horizon.USUAL_DAYS);
        boolean strictTerms =
                !problem.model.pricesShortages() && problem.terms.stream().anyMatch(SupplierTerms::any);
        boolean brief = problem.items.size() <= (strictTerms ? FEW_STRICT_ITEMS : FEW_ITEMS);
        boolean onlyDays = !problem.model.pricesShortages() && problem.items.size() > FEW_STRICT_ITEMS;
        double briefWork = onlyDays ? BRIEF_WORK_ON_DAYS : BRIEF_WORK;
        double pass = brief ? Math.min(work, briefWork * halfYears * Math.max(1, halfYears)) : work;
        return new Workload(
                (long) work,
                (long) pass,
                brief,
                Lattice.within(problem, pass / 100, 1_000),
                Lattice.within(problem, pass / 400, 4_000),
                Lattice.within(problem, pass / 12, LARGEST_PROGRAM / problem.days));
    }
}
