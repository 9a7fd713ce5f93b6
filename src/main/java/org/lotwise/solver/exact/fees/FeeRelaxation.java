package org.lotwise.solver.exact.fees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotwise.solver.exact.search.CycleRange;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.DualSearch;
import org.lotwise.solver.exact.search.Relaxation;
import org.lotwise.solver.exact.search.WorkBudget;

/**
 * A lower bound for a node. As without fees, every plan's priced cost is replaced by a straight line in T that is nowhere
 * above it, so the least of them is least at an end of the cycles. Each end is then a {@link LocationProblem}.
 */
final class FeeRelaxation {
    private static final int ITERATIONS = 80;

    /** How near to their best the prices are brought, as a share of the gap. */
    private static final double PRECISION = 0.1;

    private final List<Frequencies> facilities;
    private final int[] firstFacility;
    private final List<LocationProblem> ends = new ArrayList<>();
    private final List<double[]> duals = new ArrayList<>();
    private final double cutoff;
    private final DualPrices prices;
    private double bound = Double.POSITIVE_INFINITY;
    private LocationProblem.Choice choice = new LocationProblem.Choice(new int[0], Double.POSITIVE_INFINITY);
    private int worseEnd;

    private FeeRelaxation(
            SupplierSpace space, FeeNode node, DualPrices prices, double[] start, double cutoff, WorkBudget work) {
        this.cutoff = cutoff;
        this.prices = prices;
        facilities = node.allowed().stream().flatMap(List::stream).toList();
        firstFacility = new int[node.allowed().size() + 1];
        int items = space.whole.items().size();
        double[][] opening = new double[2][facilities.size()];
        double[][][] costs = new double[2][facilities.size()][0];
        Relaxation plain = scaled(space, node.cycles(), 1);
        for (int supplier = 0; supplier < node.allowed().size(); supplier++) {
            firstFacility[supplier + 1] =
                    firstFacility[supplier] + node.allowed().get(supplier).size();
            for (int at = firstFacility[supplier]; at < firstFacility[supplier + 1]; at++) {
                Frequencies every = facilities.get(at);
                if (!every.equals(Frequencies.NEVER)) {
                    opening[0][at] = plain.low().over(space.fees.of(supplier) / every.to());
                    opening[1][at] = plain.high().over(space.fees.of(supplier) / every.to());
                    costs[0][at] = new double[items];
                    costs[1][at] = new double[items];
                    fill(
                            space.offers.get(supplier),
                            every,
                            every.isSingle() ? scaled(space, node.cycles(), every.from()) : plain,
                            prices,
                            costs[0][at],
                            costs[1][at]);
                    work.spend(space.offers.get(supplier).size() / 4);
                }
            }
            if (work.mustStop()) {
                bound = node.bound();
                return;
            }
        }
        List<Relaxation.End> both = List.of(plain.low(), plain.high());
        for (int end = 0; end < (node.cycles().width() > 0 ? 2 : 1); end++) {
            ends.add(new LocationProblem(
                    firstFacility,
                    opening[end],
                    costs[end],
                    items,
                    both.get(end).over(space.whole.majorCost()) - prices.credit(),
                    cutoff));
            duals.add(start.clone());
            solve(end, work);
        }
    }

    /**
     * The relaxation at the best dual prices that cutting planes find. The slopes of a cut come from the cheapest
     * choice of frequencies and are only approximate, which can slow the search but cannot make the bound wrong.
     */
    static FeeRelaxation atBestPrices(
            SupplierSpace space, FeeNode node, DualPrices guess, double cutoff, WorkBudget work) {
        List<FeeRelaxation> best = new ArrayList<>(1);
        DualSearch.maximise(
                space.whole,
                prices -> {
                    FeeRelaxation its = new FeeRelaxation(
                            space,
                            node,
                            prices,
                            best.isEmpty() ? node.duals() : best.get(0).duals(),
                            cutoff,
                            work);
                    if (best.isEmpty() || (its.bound() > best.get(0).bound() && !work.mustStop())) {
                        best.clear();
                        best.add(its);
                    }
                    return its.cut(space, node.cycles());
                },
                guess,
                cutoff,
                PRECISION,
                work);
        return best.get(0);
    }

    DualPrices prices() {
        return prices;
    }

    /** The lower bound. A value above the cutoff means only that no plan is below the cutoff. */
    double bound() {
        return Math.min(bound, cutoff);
    }

    /** The items' dual prices at the end with the lower bound. */
    double[] duals() {
        return duals.get(worseEnd);
    }

    /** Each supplier's g in the cheapest choice that was seen at the relaxed costs; empty if there is none below the cutoff. */
    List<Long> choice() {
        return Arrays.stream(choice.facilities())
                .mapToObj(at -> facilities.get(at).from())
                .toList();
    }

    /** For each supplier, a bound for each of its allowed frequencies. */
    List<Map<Frequencies, Double>> boundsByFrequency() {
        List<double[]> byEnd = IntStream.range(0, ends.size())
                .mapToObj(end -> ends.get(end).boundsWith(duals.get(end)))
                .toList();
        List<Map<Frequencies, Double>> bounds = new ArrayList<>();
        for (int supplier = 0; supplier + 1 < firstFacility.length; supplier++) {
            Map<Frequencies, Double> its = new LinkedHashMap<>();
            for (int at = firstFacility[supplier]; at < firstFacility[supplier + 1]; at++) {
                its.put(facilities.get(at), Math.min(byEnd.get(0)[at], byEnd.get(byEnd.size() - 1)[at]));
            }
            bounds.add(its);
        }
        return bounds;
    }

    private Relaxation.Cut cut(SupplierSpace space, CycleRange cycles) {
        Relaxation.Cut level = new Relaxation.Cut(prices, bound(), 0, 0);
        if (bound >= cutoff || choice().isEmpty() || !(space.whole.hasCapacity() || space.whole.hasBudget())) {
            return level;
        }
        Relaxation.Cut chosen = space.fixing(choice())
                .map(fixed -> new Relaxation(fixed.over(cycles)).evaluate(prices))
                .orElse(level);
        // The cut takes its slopes from the chosen frequencies and its value from the bound. Their own, higher value
        // would end the search for prices too soon.
        return Double.isFinite(chosen.value())
                ? new Relaxation.Cut(prices, bound, chosen.volumeExcess(), chosen.spendExcess())
                : level;
    }

    private void solve(int end, WorkBudget work) {
        LocationProblem problem = ends.get(end);
        double its = problem.ascend(duals.get(end), cutoff, 1, work);
        if (its < cutoff) {
            LocationProblem.Choice found = problem.descend(duals.get(end));
            // Subgradient steps only approach their target, so the target is set a little above the cutoff.
            its = problem.ascend(duals.get(end), Math.min(found.cost(), cutoff + (cutoff - its) / 4), ITERATIONS, work);
            for (LocationProblem.Choice other : List.of(found, problem.descend(duals.get(end)))) {
                choice = other.cost() < choice.cost() ? other : choice;
            }
        }
        worseEnd = its < bound ? end : worseEnd;
        bound = Math.min(bound, its);
    }

    /** A range of frequencies allows any multiplier from its first on. */
    private static void fill(
            List<SupplierSpace.Offered> offers,
            Frequencies every,
            Relaxation relaxation,
            DualPrices prices,
            double[] low,
            double[] high) {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (SupplierSpace.Offered offer : offers) {
            relaxation.bound(
                    every.isSingle()
                            ? offer.pieces()
                            : offer.pieces().stream()
                                    .map(piece -> piece.between((double) every.from(), piece.most()))
                                    .toList(),
                    prices);
            low[offer.item()] = relaxation.low().least();
            high[offer.item()] = relaxation.high().least();
        }
    }

    /** To a supplier who comes in every g-th cycle, the base cycle is g times as long. */
    private static Relaxation scaled(SupplierSpace space, CycleRange cycles, long g) {
        return new Relaxation(space.whole.with(List.of()).over(new CycleRange(cycles.from() * g, cycles.to() * g, 0)));
    }
}
