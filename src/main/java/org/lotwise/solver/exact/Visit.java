package org.lotwise.solver.exact;

import java.util.List;
import org.lotwise.solver.exact.Relaxation.Cut;

/** The work on one node: bound it, look for a better plan in it, and decide how to split what is left of it. */
final class Visit {
    static final int FIRST_EFFORT = 150;
    private static final int MOST_EFFORT = 32_000;
    /** Cycles within this width are few enough for the knapsack search. */
    private static final double NARROW = 0.02;

    /** Within this width it is tried in any case, or halving would chase the point where the bound meets the cutoff. */
    private static final double HAIRLINE = 2e-5;

    private static final int DIVE_RIVALS = 60;
    private static final int DIVE_WIDTH = 30;
    /** An item is branched on if its jump is this many times what halving could win. */
    private static final double JUMP_FACTOR = 10;
    // Cycles are halved when covering them all costs the bound more than this share of what it lacks.
    private static final double NARROW_SHARE = 0.3;
    private static final double WIDE_SHARE = 0.05;
    /** A knapsack search that wins this share of what the bound lacks is worth more effort. */
    private static final double PROMISING_SHARE = 0.1;
    // How near to their best the prices are brought, as a share of what the bound lacks.
    private static final double ROUGH = 0.02;
    private static final double FINE = 0.001;

    private final Node node;
    private final Problem problem;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Meter meter;
    private double bound;
    private Prices prices;
    private int effort;

    Visit(Problem whole, Node node, Incumbent incumbent, Meter meter) {
        this.node = node;
        this.incumbent = incumbent;
        this.meter = meter;
        problem = node.partOf(whole);
        relaxation = new Relaxation(problem);
        bound = node.bound();
        prices = node.prices();
        effort = node.effort();
    }

    double bound() {
        return bound;
    }

    Prices prices() {
        return prices;
    }

    /** Returns what is still to be searched: nothing, two parts, or the node itself if it was told to stop. */
    List<Node> run() {
        raiseBound(prices, ROUGH);
        if (isOver()) {
            return unsplit();
        }
        Cut middle = dive();
        if (isOver()) {
            return unsplit();
        }
        Cycles cycles = node.cycles();
        double lostToCycles = cycles.canSplit() ? Math.max(0, middle.value() - bound) : 0;
        boolean narrow = cycles.width() <= NARROW;
        if (cycles.width() > HAIRLINE
                && lostToCycles > (narrow ? NARROW_SHARE : WIDE_SHARE) * (incumbent.cutoff() - bound)) {
            return halves();
        }
        if (narrow) {
            raiseBound(middle.prices(), FINE);
            search();
        }
        if (!isOver()) {
            TippingPoint tipping = TippingPoint.near(problem, cycles.middle(), middle.prices(), incumbent, meter);
            if (tipping.jump() > JUMP_FACTOR * lostToCycles && !isOver()) {
                return tipping.restrictions(node.restriction()).stream()
                        .map(updated()::with)
                        .toList();
            }
        }
        return isOver() ? unsplit() : cycles.canSplit() ? halves() : List.of();
    }

    private List<Node> halves() {
        return node.cycles().halves().stream().map(updated()::over).toList();
    }

    private void raiseBound(Prices start, double precision) {
        Cut cut = PriceSearch.maximise(relaxation, start, incumbent.cutoff(), precision, meter);
        bound = Math.max(bound, cut.value());
        prices = cut.prices();
    }

    /** Looks for a better plan at the middle cycle, and returns the bound there. */
    private Cut dive() {
        Relaxation point = new Relaxation(problem.over(Cycles.only(node.cycles().middle())));
        // Any cheaper plan is welcome here, also one that the gap would not oblige the search to find.
        double toBeat = incumbent.cost() * (1 - Incumbent.FINEST_GAP);
        Cut cut = PriceSearch.maximise(point, prices, toBeat, FINE / 10, meter);
        if (cut.value() < toBeat && !meter.mustStop()) {
            Core core = new Core(point, cut.prices(), toBeat, DIVE_RIVALS, meter);
            Knapsack.search(core, toBeat, DIVE_WIDTH, incumbent, meter);
        }
        return cut;
    }

    private void search() {
        if (isOver()) {
            return;
        }
        Core core = new Core(relaxation, prices, incumbent.cutoff(), effort, meter);
        // The bound cannot rise past the lines that were left out, so dearer partial plans would prove nothing.
        double raised = Knapsack.search(core, Math.min(incumbent.cutoff(), core.leftOut()), effort, incumbent, meter);
        if (raised - core.bound() > PROMISING_SHARE * (incumbent.cutoff() - core.bound())) {
            effort = Math.min(MOST_EFFORT, 2 * effort);
        }
        bound = Math.max(bound, raised);
    }

    private boolean isOver() {
        return bound >= incumbent.cutoff() || meter.mustStop();
    }

    private List<Node> unsplit() {
        return bound >= incumbent.cutoff() ? List.of() : List.of(updated());
    }

    private Node updated() {
        return new Node(node.cycles(), node.restriction(), bound, prices, effort);
    }
}
