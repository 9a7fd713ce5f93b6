package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.advice.ScheduleWarnings;
import org.lotwise.schedule.bound.BoundSearch;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;

class AgainstScheduleBruteForceTest {
    private static final int SHOPS = Integer.getInteger("shops", 150);

    @Test
    void findsTheOptimumOrProvesThatThereIsNone() {
        int impossible = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance shop = TinyShops.of(new Random(seed * 7919L));
            double optimum = ScheduleBruteForce.optimum(shop);
            ScheduleResult result = ScheduleOptimiser.DEFAULT.solve(model(shop), SolveMonitor.NONE);
            if (Double.isInfinite(optimum)) {
                impossible++;
                checkImpossible(shop, result, seed);
            } else {
                assertThat(result.schedule().breaches()).as("seed " + seed).isEmpty();
                assertThat(result.schedule().totalCost()).as("seed " + seed).isCloseTo(optimum, within(1e-5));
                assertThat(result.lowerBound()).as("seed " + seed).isBetween(optimum - 1e-5, optimum + 1e-5);
                assertThat(result.optimal()).isTrue();
            }
            checkCoarseBounds(shop, optimum, seed);
        }
        assertThat(impossible).isBetween(SHOPS / 20, SHOPS / 2);
    }

    @Test
    void findsTheOptimumWithPricedShortagesAndEvents() {
        int runningShort = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance shop = TinyShops.eventful(new Random(seed * 7919L));
            double optimum = ScheduleBruteForce.optimum(shop);
            ScheduleResult result = ScheduleOptimiser.DEFAULT.solve(model(shop), SolveMonitor.NONE);
            if (shop.outlook().shortageRate() == null && Double.isInfinite(optimum)) {
                assertThat(result.failure()).as("seed " + seed).isPresent();
            } else {
                assertThat(result.schedule().breaches()).as("seed " + seed).isEmpty();
                assertThat(result.schedule().totalCost()).as("seed " + seed).isCloseTo(optimum, within(1e-5));
                assertThat(result.lowerBound()).as("seed " + seed).isBetween(optimum - 1e-5, optimum + 1e-5);
                runningShort += result.schedule().shortages().stream().anyMatch(its -> !its.tooEarly()) ? 1 : 0;
            }
            assertThat(ScheduleWarnings.of(result.schedule(), TinyShops.START))
                    .allMatch(warning ->
                            !warning.text().contains("NaN") && !warning.text().contains("∞"));
            checkCoarseBounds(shop, optimum, seed);
        }
        assertThat(runningShort).isBetween(SHOPS / 5, SHOPS * 4 / 5);
    }

    /** Lattices far too coarse for these shops stand in for items that are counted in grams. */
    private static void checkCoarseBounds(Instance shop, double optimum, int seed) {
        JointProblem problem = new JointProblem(model(shop), () -> {});
        for (int states : List.of(2, 7, 1000)) {
            Lattice lattice = new Lattice(states, 0);
            BoundSearch search = new BoundSearch(problem, new Effort(() -> false), lattice, 1e-9);
            for (int round = 0; round < 30 && !search.finished(); round++) {
                // An incumbent far above the optimum leaves the bound free to overshoot, if it can.
                search.run(optimum + 50, 30_000);
                assertThat(search.bound())
                        .as("seed " + seed + ", " + states + " states")
                        .isLessThanOrEqualTo(optimum + 1e-5);
            }
            if (Double.isFinite(optimum)) {
                assertThat(BoundSearch.provesImpossible(problem, new Effort(() -> false), lattice, 200_000))
                        .as("seed " + seed)
                        .isFalse();
            }
        }
    }

    private static void checkImpossible(Instance shop, ScheduleResult result, int seed) {
        NoPlanException failure = result.failure().orElseThrow();
        assertThat(failure.reason()).as("seed " + seed).isEqualTo(NoPlanException.Reason.INFEASIBLE);
        assertThat(result.schedule().breaches())
                .as("seed " + seed)
                .isNotEmpty()
                .allMatch(breach -> breach.rule() == Breach.Rule.STOCK);
        assertThat(failure.getMessage()).containsPattern("On 2027-0\\d-\\d\\d, \"P\\d\"");
        assertThat(ScheduleOptimiser.DEFAULT
                        .solve(model(fixed(shop, failure.getMessage())), SolveMonitor.NONE)
                        .failure())
                .as("seed " + seed + ": " + failure.getMessage())
                .isEmpty();
    }

    /** Does what the message says. */
    private static Instance fixed(Instance shop, String message) {
        Instance.Builder fixed = shop.toBuilder();
        figure(message, "The capacity .* Raise it to ([\\d.]+),").ifPresent(fixed::capacity);
        figure(message, "The budget .* Raise it to ([\\d.]+),").ifPresent(fixed::budget);
        return fixed.items(shop.items().stream()
                        .map(item -> figure(message, "For \"" + item.name() + "\".* shelf life to (\\d+) days")
                                .map(days -> item.toBuilder().maxCycleDays(days).build())
                                .orElse(item))
                        .toList())
                .suppliers(shop.suppliers().stream()
                        .map(its -> figure(message, "from \"" + its.name() + "\".* a minimum of ([\\d.]+)\\.")
                                .map(value ->
                                        its.toBuilder().minimumOrderValue(value).build())
                                .orElse(its))
                        .toList())
                .build();
    }

    private static Optional<Double> figure(String message, String pattern) {
        return Pattern.compile(pattern)
                .matcher(message)
                .results()
                .findFirst()
                .map(match -> Double.valueOf(match.group(1)));
    }

    private static ScheduleModel model(Instance shop) {
        return new ScheduleModel(shop, Scenario.AS_ENTERED, Horizon.of(shop, TinyShops.START));
    }
}
