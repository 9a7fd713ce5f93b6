package org.lotwise.analysis.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.BruteForce;
import org.lotwise.Examples;
import org.lotwise.cost.CostBreakdown;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedPlan;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Plan;
import org.lotwise.model.Scenario;
import org.lotwise.model.UncertainCost;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.exact.ExactSolver;

class RobustnessTest {
    private static final Solver EXACT = SolverOptions.DEFAULT.solver();

    private static Robustness of(Instance instance, Scenario scenario, int mapSolves) {
        return Robustness.of(
                CostModel.of(instance, scenario), Robustness.USUAL_ALPHAS, EXACT, mapSolves, SolveMonitor.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "5000, 0, 109027.17, 111038.34, 265.31, 1.8, 0.9",
        "5000, 1, 109083.04, 110703.14, 181.41, 1.65, 0.925",
        "5000, 2, 109138.90, 110367.95, 98.67, 1.5, 0.95",
        "2000, 0, 111328.44, 113062.10, 63.96, 1.8, 0.9"
    })
    void matchesTheIndependentTable(
            double capacity, int position, double low, double high, double regret, double holding, double minor) {
        Robustness robustness = of(Sample.PAPER.instance().withCapacity(capacity), Scenario.FUZZY_II, 0);
        Robustness.Level level = robustness.levels().get(position);

        assertThat(new double[] {level.lowCost(), level.highCost(), level.worstRegret()})
                .containsExactly(new double[] {low, high, regret}, within(0.006));
        assertThat(new double[] {robustness.holdingFactor(level.worstAt()), robustness.minorFactor(level.worstAt())})
                .containsExactly(new double[] {holding, minor}, within(1e-9));
        assertThat(level.proven()).isTrue();
    }

    /** Brute force prices and solves each point by itself, from an instance that the test scales. */
    @ParameterizedTest
    @ValueSource(doubles = {700, 1000, 1500})
    void noPointOfTheCutsHasMoreRegretAndTheMapHoldsItsBound(double capacity) {
        Instance instance = Sample.CLASSROOM.instance().withCapacity(capacity);
        Robustness robustness = of(instance, Scenario.FUZZY_II, 300);
        PlanMap map = robustness.map().orElseThrow();
        double worst = 0;
        double worstOfOffer = 0;
        for (double holding : new double[] {0.9, 1.17, 1.52, 1.8}) {
            for (double minor : new double[] {0.9, 1.31, 1.8}) {
                Instance known = scaled(instance, holding, minor);
                double optimum = BruteForce.optimum(known, 9);
                worst = Math.max(
                        worst, BruteForce.cost(known, robustness.own().plan().plan()) - optimum);
                worstOfOffer = Math.max(
                        worstOfOffer,
                        BruteForce.cost(known, robustness.leastRegret().plan().plan()) - optimum);
                assertThat(BruteForce.cost(
                                        known, map.bestAt(holding, minor).plan().plan())
                                - optimum)
                        .isLessThanOrEqualTo(map.excess().orElseThrow() + 1e-3);
            }
        }

        assertThat(robustness.levels().get(0).worstRegret()).isCloseTo(worst, within(1e-3));
        assertThat(robustness.leastRegret().widest().worstRegret())
                .isCloseTo(worstOfOffer, within(1e-3))
                .isLessThanOrEqualTo(worst + 1e-3);
        CostBreakdown own = robustness.own().plan().costs();
        assertThat(map.excess().orElseThrow()).isLessThan(0.005 * (own.holding() + own.minor()) + 1e-3);
        assertThat(map.cells().stream().mapToDouble(PlanMap.Cell::area).sum()).isCloseTo(1.2 * 1.2, within(1e-6));
    }

    /** Without breaks, T moves with the costs, so the same multipliers are best in several regions. */
    @Test
    void theListedPlanOfARegionIsAsGoodThereAsTheMapSays() {
        Instance instance = Sample.SILVER.instance().withMajorCost(25);
        Robustness robustness = of(instance, Scenario.FUZZY_II, 300);
        PlanMap map = robustness.map().orElseThrow();

        for (double holding : new double[] {0.9, 1.3, 1.8}) {
            for (double minor : new double[] {0.9, 1.8}) {
                Instance known = scaled(instance, holding, minor);
                Robustness.Alternative listed =
                        robustness.plans().get(robustness.positionOf(map.bestAt(holding, minor)));
                assertThat(BruteForce.cost(known, listed.plan().plan()) - BruteForce.optimum(known, 4))
                        .isLessThanOrEqualTo(map.excess().orElseThrow() + 1e-3);
            }
        }
    }

    @Test
    void ownRangesThatEqualAScenariosFactorsGiveItsFigures() {
        Instance paper = Sample.PAPER.instance();
        Instance own = withCosts(
                paper,
                cost -> new UncertainCost(cost.nominal(), Scenario.FUZZY_II.holding(cost)),
                cost -> new UncertainCost(cost.nominal(), Scenario.FUZZY_II.minor(cost)));
        Robustness robustness = of(own, Scenario.AS_ENTERED, 0);
        Robustness.Level half = robustness.levels().get(1);

        assertThat(half.worstRegret()).isCloseTo(181.41, within(0.006));
        assertThat(robustness.holdingFactor(half.worstAt())).isCloseTo(1.65, within(1e-9));
        assertThat(new RobustnessTables(robustness).method().get(0)).contains("all holding costs move together");
    }

    @Test
    void aFuzzyCostPerOrderIsDefuzzifiedAndMovesByItself() {
        Instance crisp = Sample.CLASSROOM.instance();
        Instance fuzzy =
                crisp.toBuilder().majorCostRange(new Trapezoid(6, 50, 70, 354)).build();
        Robustness robustness = of(fuzzy, Scenario.AS_ENTERED, 0);
        Plan plan = robustness.own().plan().plan();
        ToDoubleFunction<Instance> regret = known -> BruteForce.cost(known, plan) - BruteForce.optimum(known, 14);

        assertThat(robustness.own().plan().totalCost())
                .isCloseTo(BruteForce.optimum(crisp.withMajorCost(100), 9), within(1e-3));
        assertThat(robustness.own().plan().fuzzyCost().a4())
                .isCloseTo(BruteForce.cost(crisp.withMajorCost(354), plan), within(1e-6));
        assertThat(robustness.levels().get(0).worstRegret())
                .isPositive()
                .isCloseTo(
                        Math.max(
                                regret.applyAsDouble(crisp.withMajorCost(6)),
                                regret.applyAsDouble(crisp.withMajorCost(354))),
                        within(1e-3));
        assertThat(CostModel.of(fuzzy, Scenario.DETERMINISTIC).majorCost()).isEqualTo(60);
        assertThat(new ScheduleModel(fuzzy, Scenario.AS_ENTERED, new Horizon(LocalDate.of(2027, 1, 4), 7)).majorCost())
                .isEqualTo(100);
    }

    @Test
    void feesAreInTheBand() {
        Robustness robustness = of(InstanceJson.read(Examples.file("fees/small-03.json")), Scenario.FUZZY_II, 0);
        PricedPlan plan = robustness.result().plan();

        assertThat(plan.costs().fees()).isPositive();
        assertThat(robustness.levels().get(0).highCost())
                .isCloseTo(plan.fuzzyCost().a4(), within(1e-6));
    }

    @Test
    void anUnprovenRegretIsARangeAroundTheTrueOne() {
        CostModel model = CostModel.of(Sample.PAPER.instance(), Scenario.FUZZY_II);
        Robustness rough = Robustness.of(
                model,
                List.of(0.0),
                (each, monitor) -> (each.equals(model) ? EXACT : new ExactSolver(0.02, 60)).solve(each),
                0,
                SolveMonitor.NONE);

        assertThat(265.31)
                .isBetween(
                        rough.levels().get(0).worstRegret() - 0.01,
                        rough.levels().get(0).regretBound());
        assertThat(new RobustnessTables(rough).levels().rowAt().apply(0).get(3).text())
                .contains(" to ");
    }

    private static Instance scaled(Instance instance, double holding, double minor) {
        return withCosts(
                instance,
                cost -> UncertainCost.of(cost.nominal() * holding),
                cost -> UncertainCost.of(cost.nominal() * minor));
    }

    private static Instance withCosts(
            Instance instance, UnaryOperator<UncertainCost> holding, UnaryOperator<UncertainCost> minor) {
        return instance.toBuilder()
                .items(instance.items().stream()
                        .map(item -> item.toBuilder()
                                .holdingCost(holding.apply(item.holdingCost()))
                                .build())
                        .toList())
                .offers(instance.offers().stream()
                        .map(offer -> offer.toBuilder()
                                .minorCost(minor.apply(offer.minorCost()))
                                .build())
                        .toList())
                .build();
    }
}
