package org.lotwise.solver.exact;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.CycleSearch;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.ItemCosts;
import org.lotwise.cost.Piece;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.InputException;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.PlanSearch;
import org.lotwise.solver.exact.search.SearchSpace;
import org.lotwise.solver.exact.search.WorkBudget;
import org.lotwise.text.Texts;

/**
 * Finds the cheapest plan and proves it, by branch and bound on the base cycle. It takes no decision by the clock, so a
 * run that reaches its gap gives the same plan every time.
 */
public final class ExactSolver implements Solver {
    private static final int MOST_ITEMS_FOR_FINE_GAP = 100;
    /** Covers the rounding of sums, so that the bound is not above the optimum even in the last digit. */
    private static final double ROUNDING = 1e-13;

    private final @Nullable Double gap;
    private final double timeLimitSeconds;

    /** The gap is relative, and null for {@link #defaultGap}. */
    public ExactSolver(@Nullable Double gap, double timeLimitSeconds) {
        this.gap = gap;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    /** 1e-9 up to 100 items, and 1e-6 above. */
    public static double defaultGap(CostModel model) {
        return model.items().size() <= MOST_ITEMS_FOR_FINE_GAP ? 1e-9 : 1e-6;
    }

    @Override
    public SolveResult solve(CostModel model, SolveMonitor monitor) {
        double wanted = gap == null ? defaultGap(model) : gap;
        RunProgress progress = new RunProgress(monitor, timeLimitSeconds, wanted);
        model.requireOptimum();
        WorkBudget work = new WorkBudget(progress::mustStop);
        Feasibility.FeasiblePlan first =
                Feasibility.require(model, work).orElseThrow(() -> NoPlanException.after(progress.interruption()));
        SearchSpace space = SearchSpace.of(model, work).orElse(null);
        if (space == null) {
            PricedPlan plan = Pricing.at(model, first.selection(), first.baseCycle());
            return progress.end(model, plan, 0, false, false);
        }
        PlanSearch search =
                first.search(model, space, wanted, DualPrices.ZERO, work).orElseThrow();
        while (!search.finished() && !progress.mustStop()) {
            search.step();
            progress.step(search.cost(), search.lowerBound() * (1 - ROUNDING));
        }
        if (search.finished()) {
            requireEnd(model, search);
        }
        PricedPlan plan = priced(model, search);
        double bound = Math.min(plan.totalCost(), search.lowerBound() * (1 - ROUNDING));
        return progress.end(model, plan, bound, search.proven(), search.finished());
    }

    /** With free storage and a price that rises or a fee, only the search can tell whether costs fall for ever. */
    private static void requireEnd(CostModel model, PlanSearch search) {
        Selection selection = search.selection();
        boolean[] endless = new boolean[selection.size()];
        boolean[] comesAnyway = new boolean[model.fees().suppliers()];
        for (int i = 0; i < endless.length; i++) {
            endless[i] = isEndless(model, model.items().get(i), piece(model, search, selection, i));
            comesAnyway[model.fees().supplier(i, selection.offer(i))] |= !endless[i];
        }
        for (int i = 0; i < endless.length; i++) {
            int supplier = model.fees().supplier(i, selection.offer(i));
            if (endless[i]
                    && (piece(model, search, selection, i).a() > 0
                            || search.cycle() > SearchSpace.ENDLESS / 2
                            || (model.fees().of(supplier) > 0 && !comesAnyway[supplier]))) {
                throw new InputException(Texts.get(
                        "cost.freeStorage",
                        Texts.excerpt(model.items().get(i).item().name())));
            }
        }
    }

    private static Piece piece(CostModel model, PlanSearch search, Selection selection, int item) {
        return model.items()
                .get(item)
                .offers()
                .get(selection.offer(item))
                .pieceAt(selection.multiplier(item) * search.cycle());
    }

    private static boolean isEndless(CostModel model, ItemCosts item, Piece piece) {
        return piece.b() == 0
                && Double.isInfinite(piece.to())
                && Double.isInfinite(item.longestCycle())
                && item.volumePerYear() / model.capacity() == 0
                && piece.spendPerYear() / model.budget() == 0;
    }

    private static PricedPlan priced(CostModel model, PlanSearch search) {
        Selection found = search.selection();
        // A factor that all multipliers share belongs in the base cycle.
        long shared =
                IntStream.range(0, found.size()).mapToLong(found::multiplier).reduce(0, DeliveryFees::gcd);
        Selection selection = new Selection(
                IntStream.range(0, found.size()).map(found::offer).toArray(),
                IntStream.range(0, found.size())
                        .mapToLong(i -> found.multiplier(i) / shared)
                        .toArray());
        // The search may have used the tolerance at a break or a limit. T* is found again, to lie exactly on it.
        CycleSearch exact = new CycleSearch(model);
        boolean asCheap = exact.search(selection) <= search.cost() * (1 + 100 * Tolerance.RELATIVE);
        return Pricing.at(model, selection, asCheap ? exact.cycle() : search.cycle() * shared);
    }
}
