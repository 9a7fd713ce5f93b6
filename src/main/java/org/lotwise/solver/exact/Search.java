package org.lotwise.solver.exact;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.lotwise.cost.Tolerance;

/**
 * Branch and bound, one node a step and the lowest bound first. The stopping rules are outside it; the incumbent and
 * the lower bound hold after any step, also one that was told to stop midway.
 */
final class Search {
    /** Past this many open nodes it goes depth first, which takes no more memory. */
    private static final int MOST_OPEN = 200_000;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Meter meter;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Deque<Node> deep = new ArrayDeque<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private Prices latestPrices;

    /** The incumbent must hold a plan. The prices are a first guess. */
    Search(Problem problem, Incumbent incumbent, Prices prices, Meter meter) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.meter = meter;
        latestPrices = prices;
        double cheapest = problem.cheapest();
        open.add(new Node(worthSearching(cheapest), null, Math.max(0, cheapest), prices, Visit.FIRST_EFFORT));
    }

    private Cycles worthSearching(double cheapest) {
        Cycles all = problem.cycles();
        if (problem.majorCost() == 0) {
            // The shortest cycle can do all that its multiples can, and its orders are free.
            return Cycles.only(all.from());
        }
        // Below this cycle the major cost alone makes a plan dearer than the incumbent.
        return all.within(problem.majorCost() / (incumbent.cost() * (1 + Tolerance.RELATIVE) - cheapest), all.to());
    }

    boolean finished() {
        return deep.isEmpty() && (open.isEmpty() || open.element().bound() >= incumbent.cutoff());
    }

    /** Whether the incumbent is within its gap of the optimum. */
    boolean proven() {
        return lowerBound() >= incumbent.cutoff();
    }

    double lowerBound() {
        double bound = Math.min(incumbent.cost(), closedBound);
        // Children start from their parent's bound, so the oldest on the stack has the least.
        bound = deep.isEmpty() ? bound : Math.min(bound, deep.getLast().bound());
        return open.isEmpty() ? bound : Math.min(bound, open.element().bound());
    }

    /** A good first guess for a similar problem. */
    Prices latestPrices() {
        return latestPrices;
    }

    void step() {
        Visit visit = new Visit(problem, deep.isEmpty() ? open.remove() : deep.pop(), incumbent, meter);
        List<Node> left = visit.run();
        latestPrices = visit.prices();
        if (left.isEmpty()) {
            closedBound = Math.min(closedBound, visit.bound());
        } else if (open.size() < MOST_OPEN && deep.isEmpty()) {
            open.addAll(left);
        } else {
            left.forEach(deep::push);
        }
    }
}
