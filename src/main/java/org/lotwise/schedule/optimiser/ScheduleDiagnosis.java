package org.lotwise.schedule.optimiser;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Breach;
import org.lotwise.schedule.Breach.Rule;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.LotPlan;
import org.lotwise.schedule.search.BestEffort;
import org.lotwise.schedule.search.Ledger;
import org.lotwise.text.Texts;

/**
 * Says why there is no schedule, and what would give one. Each figure that it suggests comes from a schedule that it has
 * found with that figure, so the fixes together are enough; a smaller change may be too.
 */
final class ScheduleDiagnosis {
    private static final int MOST_NAMED = 20;
    private static final int BISECTIONS = 8;

    private final JointProblem problem;
    private final Workload load;
    private final BooleanSupplier stop;
    private final List<String> lines = new ArrayList<>();
    private long workLeft;

    ScheduleDiagnosis(JointProblem problem, Workload load, BooleanSupplier stop) {
        this.problem = problem;
        this.load = load;
        this.stop = stop;
        workLeft = load.work() / 2;
    }

    /** A line that there is no schedule, one on the first item that fails, and one for each cause. */
    String explain(Candidate nearest, PricedSchedule bestEffort, boolean proven) {
        lines.add(Texts.get(proven ? "schedule.none" : "schedule.noneFound"));
        lines.add(bestEffort.breaches().get(0).message());
        Instance instance = withLongerShelfLives(nearest, bestEffort);
        List<Breach> breaches = instance.equals(problem.model.instance())
                ? Replay.of(problem.model, problem.lines(nearest.lots())).breaches()
                : attempt(instance).map(PricedSchedule::breaches).orElse(List.of());
        List<Rule> rules = breaches.stream().map(Breach::rule).distinct().toList();
        for (Rule rule : rules.size() > 1 ? rules : List.<Rule>of()) {
            // One change is easier to make than several.
            Instance lifted = eased(instance, rule, breaches, Double.POSITIVE_INFINITY);
            Optional<PricedSchedule> found =
                    workLeft > 0 ? attempt(lifted).filter(PricedSchedule::feasible) : Optional.empty();
            if (found.isPresent()) {
                breaches = Replay.of(model(instance), found.get().orderLines()).breaches();
                break;
            }
        }
        describe(instance, lessened(instance, breaches));
        return String.join("\n", lines);
    }

    private Instance withLongerShelfLives(Candidate nearest, PricedSchedule bestEffort) {
        Ledger ledger = new Ledger(problem, nearest.lots());
        Map<String, Item> longer = new HashMap<>();
        for (int position = 0; position < problem.items.size() && !stop.getAsBoolean(); position++) {
            DatedItem dated = problem.items.get(position).item;
            Item item = dated.item();
            Double life = item.maxCycleDays();
            if (life == null || ledger.isPlanned(position)) {
                continue;
            }
            Double needed = longer.size() < MOST_NAMED ? Double.valueOf(leastShelfLife(dated, life)) : null;
            longer.put(item.name(), item.toBuilder().maxCycleDays(needed).build());
            if (needed != null) {
                LocalDate date = bestEffort.breaches().stream()
                        .filter(breach -> breach.item().equals(item.name()))
                        .map(Breach::date)
                        .findFirst()
                        .orElse(problem.model.horizon().start());
                lines.add(Texts.get("schedule.fix.shelfLife", Texts.excerpt(item.name()), date, life, needed));
            }
        }
        if (longer.size() > MOST_NAMED) {
            lines.add(Texts.get("exact.shelfLife.more", longer.size() - MOST_NAMED));
        }
        Instance instance = problem.model.instance();
        return instance.toBuilder()
                .items(instance.items().stream()
                        .map(item -> longer.getOrDefault(item.name(), item))
                        .toList())
                .build();
    }

    private double leastShelfLife(DatedItem dated, double tooShort) {
        long low = (long) tooShort;
        long high = 2 * low + 1;
        while (high < 1e9 && !canBePlanned(dated, high)) {
            low = high;
            high *= 2;
        }
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (canBePlanned(dated, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (double) high;
    }

    private boolean canBePlanned(DatedItem dated, long shelfLife) {
        Instance whole = problem.model.instance();
        Instance alone = whole.toBuilder()
                .items(List.of(dated.item().toBuilder()
                        .maxCycleDays((double) shelfLife)
                        .build()))
                .offers(dated.offers())
                .openOrders(whole.openOrders().stream()
                        .filter(order -> order.item().equals(dated.item().name()))
                        .toList())
                .build();
        JointProblem single = new JointProblem(model(alone), () -> {});
        return Double.isFinite(new SearchLane(single, load.search(), stop, 1)
                .construct(LotPlan.empty(single), 0)
                .excess());
    }

    /** The breaches of a schedule that needs less of a change, as far as bisection finds one. */
    private List<Breach> lessened(Instance instance, List<Breach> first) {
        List<Breach> breaches = first;
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS && workLeft > 0 && !breaches.isEmpty(); i++) {
            double share = (low + high) / 2;
            Instance trial = instance;
            for (Rule rule : first.stream().map(Breach::rule).distinct().toList()) {
                trial = eased(trial, rule, first, share);
            }
            Optional<PricedSchedule> found = attempt(trial).filter(PricedSchedule::feasible);
            if (found.isPresent()) {
                breaches = Replay.of(model(instance), found.get().orderLines()).breaches();
                high = share;
            } else {
                low = share;
            }
        }
        return breaches;
    }

    /** With a rule moved a share of the way to what the breaches need; for an infinite share, without it. */
    private static Instance eased(Instance instance, Rule rule, List<Breach> breaches, double share) {
        Function<String, Optional<Double>> limit = supplier -> worst(breaches, rule, supplier)
                .filter(breach -> Double.isFinite(share))
                .map(breach -> breach.allowed() + share * (breach.actual() - breach.allowed()));
        return switch (rule) {
            case CAPACITY -> instance.withCapacity(limit.apply("").orElse(null));
            case BUDGET -> instance.withBudget(limit.apply("").orElse(null));
            case MINIMUM_VALUE ->
                instance.toBuilder()
                        .suppliers(instance.suppliers().stream()
                                .map(supplier ->
                                        worst(breaches, rule, supplier.name()).isEmpty()
                                                ? supplier
                                                : supplier.toBuilder()
                                                        .minimumOrderValue(limit.apply(supplier.name())
                                                                .orElse(0.0))
                                                        .build())
                                .toList())
                        .build();
            default -> instance;
        };
    }

    private void describe(Instance instance, List<Breach> breaches) {
        worst(breaches, Rule.CAPACITY, "")
                .ifPresent(breach -> lines.add(Texts.get(
                        "schedule.fix.capacity",
                        breach.allowed(),
                        breach.date(),
                        rounded(breach.actual(), RoundingMode.UP))));
        worst(breaches, Rule.BUDGET, "")
                .ifPresent(breach -> lines.add(Texts.get(
                        "schedule.fix.budget",
                        breach.allowed(),
                        breach.date(),
                        rounded(breach.actual(), RoundingMode.UP))));
        for (Supplier supplier : instance.suppliers()) {
            worst(breaches, Rule.MINIMUM_VALUE, supplier.name())
                    .ifPresent(breach -> lines.add(Texts.get(
                            "schedule.fix.minimumValue",
                            breach.allowed(),
                            breach.date(),
                            rounded(breach.actual(), RoundingMode.DOWN),
                            Texts.excerpt(supplier.name()))));
        }
    }

    private static Optional<Breach> worst(List<Breach> breaches, Rule rule, String supplier) {
        return breaches.stream()
                .filter(breach -> breach.rule() == rule && breach.supplier().equals(supplier))
                .max(Comparator.comparingDouble(breach -> Math.abs(breach.actual() - breach.allowed())));
    }

    /** The nearest schedule that a short search finds; empty if it cannot plan some item. */
    private Optional<PricedSchedule> attempt(Instance instance) {
        JointProblem changed = new JointProblem(model(instance), () -> {});
        SearchLane lane = new SearchLane(changed, load.search(), stop, 1);
        LotPlan none = LotPlan.empty(changed);
        Candidate found = Candidate.of(changed, BestEffort.of(changed, none, stop));
        found = found.feasible() ? found : lane.construct(none, 0);
        found = found.feasible() ? found : lane.anneal(lane.polish(found), load.work() / 100);
        workLeft = stop.getAsBoolean() ? 0 : workLeft - lane.effort.spent() - 300 * changed.tierSlots();
        return Double.isFinite(found.excess())
                ? Optional.of(Replay.of(changed.model, changed.lines(found.lots())))
                : Optional.empty();
    }

    private ScheduleModel model(Instance instance) {
        return new ScheduleModel(instance, problem.model.scenario(), problem.model.horizon());
    }

    /** To three significant digits, away from the side that would not do. */
    private static double rounded(double value, RoundingMode mode) {
        return new BigDecimal(value, new MathContext(12))
                .round(new MathContext(3, mode))
                .doubleValue();
    }
}
