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
final class BranchAndBound {
    /** Past this many open nodes it goes depth first, which takes no more memory. */
    private static final int MOST_OPEN = 200_000;

    private final SearchSpace space;
    private final Incumbent incumbent;
    private final WorkBudget work;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Deque<Node> deep = new ArrayDeque<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private DualPrices latestPrices;

    /** The incumbent must hold a plan. The prices are a first guess. */
    BranchAndBound(SearchSpace space, Incumbent incumbent, DualPrices prices, WorkBudget work) {
        this.space = space;
        this.incumbent = incumbent;
        this.work = work;
        latestPrices = prices;
        double cheapest = space.cheapest();
        open.add(new Node(worthSearching(cheapest), null, Math.max(0, cheapest), prices, NodeProcessor.FIRST_EFFORT));
    }

    private CycleRange worthSearching(double cheapest) {
        CycleRange all = space.cycles();
        if (space.majorCost() == 0) {
            // The shortest cycle can do all that its multiples can, and its orders are free.
            return CycleRange.only(all.from());
        }
        // Below this cycle the major cost alone makes a plan dearer than the incumbent.
        return all.within(space.majorCost() / (incumbent.cost() * (1 + Tolerance.RELATIVE) - cheapest), all.to());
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

    /** A good first guess for a similar search. */
    DualPrices latestPrices() {
        return latestPrices;
    }

    void step() {
        NodeProcessor processor =
                new NodeProcessor(space, deep.isEmpty() ? open.remove() : deep.pop(), incumbent, work);
        List<Node> left = processor.run();
        latestPrices = processor.prices();
        if (left.isEmpty()) {
            closedBound = Math.min(closedBound, processor.bound());
        } else if (open.size() < MOST_OPEN && deep.isEmpty()) {
            open.addAll(left);
        } else {
            left.forEach(deep::push);
        }
    }
}
