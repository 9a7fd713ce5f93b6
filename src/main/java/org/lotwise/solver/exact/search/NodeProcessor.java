package org.lotwise.solver.exact.search;

import java.util.List;
import org.lotwise.solver.exact.search.Relaxation.Cut;

/** The work on one node: bound it, look for a better plan in it, and decide how to split what is left of it. */
final class NodeProcessor {
    static final int FIRST_EFFORT = 150;
    private static final int MOST_EFFORT = 32_000;
    /** Cycles within this width are few enough for the knapsack search. */
    private static final double NARROW = 0.02;

    /**
     * Cycles within this width always get the knapsack search. Otherwise halving could go on for ever around the T at
     * which the bound meets the cutoff.
     */
    private static final double HAIRLINE = 2e-5;

    private static final int DIVE_ALTERNATIVES = 60;
    private static final int DIVE_WIDTH = 30;
    /** An item is branched on if its jump is this many times what halving could win. */
    private static final double JUMP_FACTOR = 10;
    // Cycles are halved when covering them all costs the bound more than this share of the gap.
    private static final double NARROW_SHARE = 0.3;
    private static final double WIDE_SHARE = 0.05;
    /** A knapsack search that wins this share of the gap is worth more effort. */
    private static final double PROMISING_SHARE = 0.1;
    // How near to their best the prices are brought, as a share of the gap.
    private static final double ROUGH = 0.02;
    private static final double FINE = 0.001;

    private final Node node;
    private final SearchSpace space;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final WorkBudget work;
    private double bound;
    private DualPrices prices;
    private int effort;

    NodeProcessor(SearchSpace whole, Node node, Incumbent incumbent, WorkBudget work) {
        this.node = node;
        this.incumbent = incumbent;
        this.work = work;
        space = node.partOf(whole);
        relaxation = new Relaxation(space);
        bound = node.bound();
        prices = node.prices();
        effort = node.effort();
    }

    double bound() {
        return bound;
    }

    DualPrices prices() {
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
        CycleRange cycles = node.cycles();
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
            CriticalItem critical = CriticalItem.near(space, cycles.middle(), middle.prices(), incumbent, work);
            if (critical.jump() > JUMP_FACTOR * lostToCycles && !isOver()) {
                return critical.branchings(node.branching()).stream()
                        .map(updated()::with)
                        .toList();
            }
        }
        return isOver() ? unsplit() : cycles.canSplit() ? halves() : List.of();
    }

    private List<Node> halves() {
        return node.cycles().halves().stream().map(updated()::over).toList();
    }

    private void raiseBound(DualPrices start, double precision) {
        Cut cut = DualSearch.maximise(relaxation, start, incumbent.cutoff(), precision, work);
        bound = Math.max(bound, cut.value());
        prices = cut.prices();
    }

    /** Looks for a better plan at the middle cycle, and returns the bound there. */
    private Cut dive() {
        Relaxation point =
                new Relaxation(space.over(CycleRange.only(node.cycles().middle())));
        // Any cheaper plan is welcome here, also one that the gap would not oblige the search to find.
        double toBeat = incumbent.cost() * (1 - Incumbent.FINEST_GAP);
        Cut cut = DualSearch.maximise(point, prices, toBeat, FINE / 10, work);
        if (cut.value() < toBeat && !work.mustStop()) {
            KnapsackCore core = new KnapsackCore(point, cut.prices(), toBeat, DIVE_ALTERNATIVES, work);
            KnapsackSearch.search(core, toBeat, DIVE_WIDTH, incumbent, work);
        }
        return cut;
    }

    private void search() {
        if (isOver()) {
            return;
        }
        KnapsackCore core = new KnapsackCore(relaxation, prices, incumbent.cutoff(), effort, work);
        // The bound cannot rise past the lines that were left out, so dearer partial plans would prove nothing.
        double raised =
                KnapsackSearch.search(core, Math.min(incumbent.cutoff(), core.leftOut()), effort, incumbent, work);
        if (raised - core.bound() > PROMISING_SHARE * (incumbent.cutoff() - core.bound())) {
            effort = Math.min(MOST_EFFORT, 2 * effort);
        }
        bound = Math.max(bound, raised);
    }

    private boolean isOver() {
        return bound >= incumbent.cutoff() || work.mustStop();
    }

    private List<Node> unsplit() {
        return bound >= incumbent.cutoff() ? List.of() : List.of(updated());
    }

    private Node updated() {
        return new Node(node.cycles(), node.branching(), bound, prices, effort);
    }
}
