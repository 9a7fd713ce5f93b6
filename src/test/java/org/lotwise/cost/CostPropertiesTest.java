package org.lotwise.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lotwise.BruteForce;
import org.lotwise.RandomInstances;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Instance;
import org.lotwise.model.Plan;
import org.lotwise.model.Scenario;

class CostPropertiesTest {
    @Property(tries = 500, seed = "1")
    void noScanOfTheCycleBeatsTheBestOne(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        CostModel model = CostModel.of(instance, Scenario.AS_ENTERED);
        Assume.that(
                instance.items().stream().anyMatch(item -> item.holdingCost().nominal() > 0));
        Selection selection = anySelection(model, seed);

        double found = new CycleSearch(model).search(selection);

        PricedPlan best = Pricing.atBestCycle(model, selection);
        assertThat(best.feasible()).isEqualTo(Double.isFinite(found));
        if (best.feasible()) {
            assertThat(best.totalCost()).isCloseTo(found, withinPercentage(1e-9));
            assertThat(BruteForce.cost(instance, best.plan())).isCloseTo(found, withinPercentage(1e-9));
        }
        double scanned = IntStream.rangeClosed(1, 1500)
                .mapToDouble(i -> model.cycleStep() > 0 ? i * model.cycleStep() : 1e-4 * Math.pow(1.008, i))
                .map(cycle ->
                        BruteForce.cost(instance, new Plan(cycle, best.plan().lines())))
                .min()
                .orElseThrow();
        assertThat(found * (1 - 1e-9)).isLessThanOrEqualTo(scanned);
    }

    @Property(tries = 500, seed = "2")
    void theCurveAndTheViolationsAgreeWithPricingAtAnyCycle(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        CostModel model = CostModel.of(instance, Scenario.AS_ENTERED);
        Selection selection = anySelection(model, seed);
        CostCurve curve = CostCurve.of(model, selection);
        DoubleStream breakpoints = curve.breakpoints().stream().mapToDouble(CostCurve.Breakpoint::baseCycle);

        DoubleStream.concat(breakpoints, DoubleStream.of(7 / 365.0, 0.04, 0.1, 1))
                .forEach(cycle -> {
                    PricedPlan plan = Pricing.at(model, selection, cycle);
                    assertThat(plan.feasible()).isEqualTo(Double.isFinite(BruteForce.cost(instance, plan.plan())));
                    if (cycle >= curve.shortest()) {
                        assertThat(curve.cost(cycle)).isCloseTo(plan.totalCost(), withinPercentage(1e-6));
                    }
                });
    }

    @Property(tries = 300, seed = "3")
    void defuzzifyingTheFuzzyTotalGivesTheCostThatSolversSee(@ForAll long seed, @ForAll Defuzzifier defuzzifier) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = new Scenario("Random", anyTrapezoid(random), anyTrapezoid(random), defuzzifier);
        CostModel model = CostModel.of(RandomInstances.of(seed), scenario);

        PricedPlan plan = Pricing.at(model, anySelection(model, seed), 0.2);

        double onPieces = (model.majorCost() + model.fees().perCycle(plan.selection())) / 0.2
                + plan.lines().stream()
                        .mapToDouble(line -> line.piece().cost(line.cycle()))
                        .sum();
        assertThat(defuzzifier.apply(plan.fuzzyCost()))
                .isCloseTo(plan.totalCost(), withinPercentage(1e-9))
                .isCloseTo(onPieces, withinPercentage(1e-9));
    }

    private static Trapezoid anyTrapezoid(SplittableRandom random) {
        double[] corners = random.doubles(4, 0, 3).sorted().toArray();
        return new Trapezoid(corners[0], corners[1], corners[2], corners[3]);
    }

    private static Selection anySelection(CostModel model, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Selection(
                model.items().stream()
                        .mapToInt(item -> random.nextInt(item.offers().size()))
                        .toArray(),
                random.longs(model.items().size(), 1, 5).toArray());
    }
}
