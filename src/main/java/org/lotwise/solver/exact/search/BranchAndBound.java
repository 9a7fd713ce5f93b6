package org.lotwise.solver.exact.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.lotwise.cost.Selection;

/**
 * Branch and bound, one node a step and the lowest bound first. The stopping rules are outside it; the incumbent and
 * the lower bound hold after any step, also one that was told to stop midway.
 */
public final class BranchAndBound implements PlanSearch {
    /** Past this many open nodes it goes depth first, which takes no more memory. */
    private static final int MOST_OPEN = 200_000;

    private final SearchSpace space;
    private final Incumbent incumbent;
    private final WorkBudget work;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Deque<Node> deep = new ArrayDeque<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private DualPrices latestPrices;

    /** The incumbent must have a cost to beat. The prices are a first guess. */
    public BranchAndBound(SearchSpace space, Incumbent incumbent, DualPrices prices, WorkBudget work) {
        this.space = space;
        this.incumbent = incumbent;
        this.work = work;
        latestPrices = prices;
        double cheapest = space.cheapest();
        CycleRange cycles = space.cyclesBelow(incumbent.cost());
        if (!cycles.isEmpty()) {
            open.add(new Node(cycles, null, Math.max(0, cheapest), prices, NodeProcessor.FIRST_EFFORT));
        }
    }

    @Override
    public boolean finished() {
        return deep.isEmpty() && (open.isEmpty() || open.element().bound() >= incumbent.cutoff());
    }

    @Override
    public boolean proven() {
        return lowerBound() >= incumbent.cutoff();
    }

    @Override
    public double lowerBound() {
        double bound = Math.min(incumbent.cost(), closedBound);
        // Children start from their parent's bound, so the oldest on the stack has the least.
        bound = deep.isEmpty() ? bound : Math.min(bound, deep.getLast().bound());
        return open.isEmpty() ? bound : Math.min(bound, open.element().bound());
    }

    @Override
    public double cost() {
        return incumbent.cost();
    }

    @Override
    public Selection selection() {
        return new Selection(
                incumbent.lines().stream()
                        .mapToInt(line -> line.piece().offer())
                        .toArray(),
                incumbent.lines().stream()
                        .mapToLong(line -> (long) line.multiplier())
                        .toArray());
    }

    @Override
    public double cycle() {
        return incumbent.cycle();
    }

    @Override
    public DualPrices latestPrices() {
        return latestPrices;
    }

    @Override
    public void step() {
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
