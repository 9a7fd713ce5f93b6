package org.lotwise.solver.exact.fees;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.cost.DeliveryFees;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Selection;
import org.lotwise.solver.exact.search.BranchAndBound;
import org.lotwise.solver.exact.search.CycleRange;
import org.lotwise.solver.exact.search.DualPrices;
import org.lotwise.solver.exact.search.DualSearch;
import org.lotwise.solver.exact.search.Incumbent;
import org.lotwise.solver.exact.search.PlanSearch;
import org.lotwise.solver.exact.search.Relaxation;
import org.lotwise.solver.exact.search.SearchSpace;
import org.lotwise.solver.exact.search.WorkBudget;

/**
 * Branch and bound on the base cycle and on each supplier's g. Once every g is fixed, the fees are part of the major cost,
 * and the search without fees finds the best plan.
 */
public final class FrequencySearch implements PlanSearch {
    /** Wider ranges of cycles are halved before any g is branched on. */
    private static final double WIDE = 0.25;

    private static final double NARROW = 0.004;
    private static final int STEPS_OF_A_TRIAL = 40;

    /** While a range of cycles is wide, every larger g looks nearly as good, and splitting them all would never end. */
    private static final int SMALL_G = 40;

    private final SupplierSpace space;
    private final double gap;
    private final WorkBudget work;
    private final PriorityQueue<FeeNode> open = new PriorityQueue<>(Comparator.comparingDouble(FeeNode::bound));
    private final Map<List<Long>, Double> solved = new HashMap<>();
    private final Set<List<Long>> tried = new HashSet<>();
    private Selection selection;
    private double cycle;
    private double cost;
    private double cutoff;
    private double closedBound = Double.POSITIVE_INFINITY;
    private DualPrices latestPrices;

    /** The first plan must be feasible, at a cycle of the space. */
    public FrequencySearch(
            SearchSpace whole, DeliveryFees fees, PricedPlan first, double gap, DualPrices prices, WorkBudget work) {
        this.gap = gap;
        this.work = work;
        space = new SupplierSpace(whole, fees);
        latestPrices = prices;
        selection = first.selection();
        cycle = first.baseCycle();
        cost = first.totalCost();
        cutoff = cost * (1 - Incumbent.FINEST_GAP);
        List<List<Frequencies>> allowed = IntStream.range(0, fees.suppliers())
                .mapToObj(supplier -> fees.of(supplier) > 0 ? Frequencies.all() : List.of(new Frequencies(1, 1)))
                .toList();
        open.add(new FeeNode(
                whole.cycles(),
                allowed,
                Math.max(0, whole.cheapest()),
                prices,
                new double[whole.items().size()]));
    }

    @Override
    public boolean finished() {
        return open.isEmpty() || open.element().bound() >= cutoff;
    }

    @Override
    public boolean proven() {
        return lowerBound() >= cutoff;
    }

    @Override
    public double lowerBound() {
        return Math.min(
                Math.min(cost, closedBound),
                open.isEmpty() ? cost : open.element().bound());
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public double cycle() {
        return cycle;
    }

    @Override
    public DualPrices latestPrices() {
        return latestPrices;
    }

    @Override
    public void step() {
        if (tried.isEmpty()) {
            attempt(space.offers.stream().map(its -> 1L).toList());
            return;
        }
        FeeNode node = open.remove();
        CycleRange useful = space.whole.cyclesBelow(cost);
        node = node.over(node.cycles().within(useful.from(), useful.to()));
        if (!node.cycles().isEmpty()) {
            List<FeeNode> parts = process(node);
            open.addAll(work.mustStop() ? List.of(node) : parts);
        }
    }

    private List<FeeNode> process(FeeNode node) {
        Optional<List<Long>> decided = node.decided();
        if (decided.isPresent()) {
            double bound = Objects.requireNonNullElseGet(
                    solved.get(decided.get()), () -> search(decided.get(), Long.MAX_VALUE));
            return close(Math.max(node.bound(), bound));
        }
        DualPrices prices = node.prices();
        if (node.cycles().width() > WIDE || prices.equals(DualPrices.ZERO)) {
            Relaxation.Cut withoutFees =
                    DualSearch.maximise(new Relaxation(space.whole.over(node.cycles())), prices, cutoff, 0.02, work);
            if (withoutFees.value() >= cutoff) {
                return close(withoutFees.value());
            }
            prices = withoutFees.prices();
        }
        FeeRelaxation relaxation = FeeRelaxation.atBestPrices(space, node, prices, cutoff, work);
        if (relaxation.bound() < cutoff
                && !relaxation.choice().isEmpty()
                && node.cycles().width() <= WIDE
                && !work.mustStop()) {
            attempt(relaxation.choice());
        }
        if (relaxation.bound() >= cutoff || work.mustStop()) {
            return close(Math.max(node.bound(), relaxation.bound()));
        }
        return branch(node, relaxation);
    }

    private List<FeeNode> branch(FeeNode parent, FeeRelaxation relaxation) {
        List<Map<Frequencies, Double>> bounds = relaxation.boundsByFrequency();
        bounds.forEach(its -> its.values().removeIf(bound -> bound >= cutoff));
        closedBound = Math.min(closedBound, cutoff);
        if (bounds.stream().anyMatch(Map::isEmpty)) {
            return List.of();
        }
        FeeNode node = new FeeNode(
                parent.cycles(),
                bounds.stream().map(its -> List.copyOf(its.keySet())).toList(),
                Math.max(parent.bound(), relaxation.bound()),
                relaxation.prices(),
                relaxation.duals());
        if (node.decided().isPresent()) {
            return List.of(node);
        }
        boolean splittable = node.cycles().canSplit();
        if (splittable && node.cycles().width() > WIDE) {
            return node.cycles().halves().stream().map(node::over).toList();
        }
        FeeNode refined = refined(node, bounds);
        if (!refined.equals(node)) {
            return List.of(refined);
        }
        double combinations =
                node.allowed().stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
        if (splittable && node.cycles().width() > NARROW && combinations > 4) {
            return node.cycles().halves().stream().map(node::over).toList();
        }
        // The supplier whose second-best g is nearest to its best is the one that the relaxation is least sure of.
        int supplier = IntStream.range(0, bounds.size())
                .filter(its -> bounds.get(its).size() > 1)
                .boxed()
                .min(Comparator.comparingDouble(its -> bounds.get(its).values().stream()
                        .sorted()
                        .skip(1)
                        .findFirst()
                        .orElseThrow()))
                .orElseThrow();
        Frequencies best = likeliest(bounds.get(supplier));
        return List.of(
                node.allowing(supplier, List.of(best)),
                node.allowing(
                        supplier,
                        node.allowed().get(supplier).stream()
                                .filter(other -> !other.equals(best))
                                .toList()));
    }

    /** Splits each range that is its supplier's likeliest choice, or nearly so and of small values. That takes no branching. */
    private FeeNode refined(FeeNode node, List<Map<Frequencies, Double>> bounds) {
        FeeNode refined = node;
        for (int supplier = 0; supplier < bounds.size(); supplier++) {
            Map<Frequencies, Double> its = bounds.get(supplier);
            Frequencies best = likeliest(its);
            double near = Collections.min(its.values()) + (cutoff - node.bound()) / 10;
            List<Frequencies> finer = its.entrySet().stream()
                    .flatMap(entry -> !entry.getKey().isSingle()
                                    && (entry.getKey().equals(best)
                                            || (entry.getValue() <= near
                                                    && entry.getKey().from() <= SMALL_G))
                            ? entry.getKey().split().stream()
                            : Stream.of(entry.getKey()))
                    .toList();
            refined = finer.size() > its.size() ? refined.allowing(supplier, finer) : refined;
        }
        return refined;
    }

    private static Frequencies likeliest(Map<Frequencies, Double> bounds) {
        return Collections.min(bounds.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private List<FeeNode> close(double bound) {
        closedBound = work.mustStop() ? closedBound : Math.min(closedBound, bound);
        return List.of();
    }

    /** A short search for a better plan with these frequencies, and then with those that it turns out to have. */
    private void attempt(List<Long> every) {
        if (tried.add(every)) {
            search(every, STEPS_OF_A_TRIAL);
            attempt(space.frequenciesOf(selection));
        }
    }

    /** Searches all cycles with fixed frequencies, and returns a bound for them. */
    private double search(List<Long> every, long steps) {
        SearchSpace fixed = space.fixing(every).orElse(null);
        if (fixed == null) {
            return Double.POSITIVE_INFINITY;
        }
        Incumbent incumbent = new Incumbent(fixed, gap, work);
        incumbent.mustBeat(cost, cutoff);
        BranchAndBound search = new BranchAndBound(fixed, incumbent, latestPrices, work);
        for (long step = 0; step < steps && !search.finished() && !work.mustStop(); step++) {
            search.step();
        }
        if (!incumbent.lines().isEmpty()) {
            keep(search.selection(), every, incumbent);
            latestPrices = search.latestPrices();
        }
        if (search.finished() && !work.mustStop()) {
            solved.put(every, search.lowerBound());
        }
        return search.lowerBound();
    }

    private void keep(Selection byVisits, List<Long> every, Incumbent incumbent) {
        int[] offers = IntStream.range(0, byVisits.size()).map(byVisits::offer).toArray();
        selection = new Selection(
                offers,
                IntStream.range(0, offers.length)
                        .mapToLong(item ->
                                inCycles(byVisits.multiplier(item), every.get(space.fees.supplier(item, offers[item]))))
                        .toArray());
        cycle = incumbent.cycle();
        cost = incumbent.cost();
        cutoff = incumbent.cutoff();
    }

    /**
     * A multiplier of the supplier's deliveries, as one of base cycles. It is capped against overflow, which only an
     * item without holding costs can reach.
     */
    private static long inCycles(long deliveries, long g) {
        return Math.min(deliveries, Long.MAX_VALUE / 2 / g) * g;
    }
}
