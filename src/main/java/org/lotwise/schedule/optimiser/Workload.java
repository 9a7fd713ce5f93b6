package org.lotwise.schedule.optimiser;

import java.util.stream.IntStream;
import org.lotwise.schedule.lotsizing.ItemProblem;
import org.lotwise.schedule.lotsizing.Lattice;

import org.lotwise.schedule.lotsizing.JointProblem;

/**
 * How much work a problem gets, and how finely its items are counted. Both follow from its size alone.
 *
 * @param work for each of the two lanes, in states looked at
 * @param searchStates the most that an item's whole need takes in the search
 * @param boundStates likewise while the multipliers are sought
 * @param finalStates likewise in the one last evaluation of the bound
 */
record Workload(long work, int searchStates, int boundStates, int finalStates) {
    private static final double LEAST_WORK = 3e8;
    private static final double MOST_WORK = 3.5e9;
    private static final int FEWEST_STATES = 48;

    /** States times stages, so that one item's program stays within about 30 MB. */
    private static final int LARGEST_PROGRAM = 3_000_000;

    static Workload of(JointProblem problem) {
        double size = Math.max(1, problem.tierSlots());
        double work =  Math.max(LEAST_WORK, Math.min(MOST_WORK, 2.4e6 * StrictMath.pow(size, 0.62)));
        double[] slots = problem.items.stream().mapToDouble(ItemProblem::tierSlots).toArray();
double[] exact = problem.items.stream().mapToDouble(item -> 1000 * item.totalNeed() / Lattice.exact(item)).toArray();
return new Workload((long) work, states(slots, exact,  work / 100, 1_000), states(slots, exact,  work / 400, 4_000), states(slots, exact, work / 12, LARGEST_PROGRAM / problem.days)); }

/** The most states an item, up to a cap, at which one pass over all items takes no more than so much work. */
private static int states(double[] slots, double[] exact, double work, int cap) {
 int states = cap;
 while (states > FEWEST_STATES && pass(slots, exact, states) > work) { states = states * 4 / 5; }
 return states; }

// A stage has about half of its item's states.
private static double pass(double[] slots, double[] exact, int states) { return IntStream.range(0, slots.length).mapToDouble(i -> slots[i] * Math.min(states, exact[i]) / 2).sum(); }
}
