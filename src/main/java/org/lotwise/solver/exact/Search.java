package org.lotwise.solver.exact;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.exact.Relaxation.Cut;

/**
 * Branch and bound, one node a step and the lowest bound first. The stopping rules are outside it; the incumbent and
 * the lower bound hold after any step, also one that was told to stop midway.
 */
final class Search {
    /** Past this many open nodes it goes depth first, which takes no more memory. */
    private static final int MOST_OPEN = 200_000;

    private static final double NARROW = 0.02;
    private static final int DIVE_RIVALS = 60;
    private static final int DIVE_WIDTH = 30;
    private static final int QUICK_RIVALS = 30;
    private static final int FIRST_EFFORT = 500;
    private static final int MOST_EFFORT = 32_000;
    private static final double CYCLE_SHARE = 0.2;

    private final Problem problem;
    private final Incumbent incumbent;
    private final BooleanSupplier stop;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final Deque<Node> deep = new ArrayDeque<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private Prices latestPrices;

    /**
     * Plans still to be searched.
     *
     * @param effort how many lines and partial plans its knapsack search may keep
     */
    private record Node(Cycles cycles, @Nullable Restriction restriction, double bound, Prices prices, int effort) {}

    /** The incumbent must hold a plan. The prices are a first guess. */
    Search(Problem problem, Incumbent incumbent, Prices prices, BooleanSupplier stop) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.stop = stop;
        latestPrices = prices;
        double cheapest = problem.cheapest();
        // Below this cycle the major cost alone makes a plan dearer than the incumbent.
        double shortest = problem.majorCost() / (incumbent.cost() * (1 + Tolerance.RELATIVE) - cheapest);
        Cycles cycles = problem.cycles().within(shortest > 0 ? shortest : 0, Problem.ENDLESS);
        open.add(new Node(cycles, null, Math.max(0, cheapest), prices, FIRST_EFFORT));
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
        Node node = deep.isEmpty() ? open.remove() : deep.pop();
        Problem part = (node.restriction == null ? problem : node.restriction.applyTo(problem)).over(node.cycles);
        Relaxation relaxation = new Relaxation(part);
        Cut cut = PriceSearch.maximise(relaxation, node.prices, incumbent.cutoff(), 0.05, stop);
        double bound = Math.max(node.bound, cut.value());
        if (close(bound)) {
            return;
        }
        Cut middle = dive(part.over(Cycles.only(node.cycles.middle())), cut.prices());
        latestPrices = middle.prices();
        if (close(bound)) {
            return;
        }
        // What the bound loses by covering many cycles, halving them wins back; the rest is the knapsack's.
        boolean halve = node.cycles.canSplit()
                && (node.cycles.width() > NARROW
                        || middle.value() - bound > CYCLE_SHARE * (incumbent.cutoff() - bound));
        if (node.cycles.width() <= NARROW && !stop.getAsBoolean()) {
            cut = halve ? cut : PriceSearch.maximise(relaxation, middle.prices(), incumbent.cutoff(), 1e-3, stop);
            Core core = new Core(relaxation, cut.prices(), incumbent.cutoff(), halve ? QUICK_RIVALS : node.effort);
            if (!halve || core.leftOut() >= incumbent.cutoff()) {
                int width = halve ? FIRST_EFFORT : node.effort;
                bound = Math.max(bound, Knapsack.search(relaxation, cut.prices(), core, width, incumbent, stop));
            }
        }
        if (!close(bound)) {
            branch(new Node(node.cycles, node.restriction, bound, cut.prices(), node.effort), part, halve, middle);
        }
    }

    /** Looks for a better plan at one cycle, and returns the bound there. */
    private Cut dive(Problem point, Prices prices) {
        Relaxation relaxation = new Relaxation(point);
        Cut cut = PriceSearch.maximise(relaxation, prices, incumbent.cutoff(), 1e-4, stop);
        if (cut.value() < incumbent.cutoff() && !stop.getAsBoolean()) {
            Core core = new Core(relaxation, cut.prices(), incumbent.cutoff(), DIVE_RIVALS);
            Knapsack.search(relaxation, cut.prices(), core, DIVE_WIDTH, incumbent, stop);
        }
        return cut;
    }

    private void branch(Node node, Problem part, boolean halve, Cut middle) {
        if (stop.getAsBoolean()) {
            open.add(node);
            return;
        }
        int effort = halve ? node.effort : Math.min(MOST_EFFORT, 2 * node.effort);
        List<Restriction> split =
                halve ? List.of() : Restriction.split(part, node.cycles.middle(), middle.prices(), node.restriction);
        if (!split.isEmpty()) {
            split.forEach(restriction -> add(new Node(node.cycles, restriction, node.bound, node.prices, effort)));
        } else if (node.cycles.canSplit()) {
            node.cycles
                    .halves()
                    .forEach(half -> add(new Node(half, node.restriction, node.bound, node.prices, effort)));
        } else {
            closedBound = Math.min(closedBound, node.bound);
        }
    }

    private void add(Node node) {
        if (open.size() < MOST_OPEN && deep.isEmpty()) {
            open.add(node);
        } else {
            deep.push(node);
        }
    }

    private boolean close(double bound) {
        if (bound < incumbent.cutoff()) {
            return false;
        }
        closedBound = Math.min(closedBound, bound);
        return true;
    }
}
