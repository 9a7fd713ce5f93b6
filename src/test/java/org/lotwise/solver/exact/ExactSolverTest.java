package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.BruteForce;
import org.lotwise.Examples;
import org.lotwise.RandomInstances;
import org.lotwise.RandomInstances.Trait;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Plan;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.solver.choice.SolverOptions;

class ExactSolverTest {
    private static final Solver EXACT = SolverOptions.DEFAULT.solver();
    private static final CostModel PAPER = model(Sample.PAPER.instance().withCapacity(2000.0));
    private static final double PAPER_OPTIMUM = 111_502.77;

    static List<List<String>> generated() {
        return Examples.rows("optima/expected.csv");
    }

    static List<List<String>> textbook() {
        return Examples.rows("textbook/expected.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "5000, 109250.63, 109846.54",
        "4000, 109269.97, 109855.02",
        "3000, 109590.39, 110106.50",
        "2000, 111502.77, 112034.75"
    })
    void provesTheOptimaOfThePapersExample(double capacity, double crisp, double fuzzy) {
        Instance instance = Sample.PAPER.instance().withCapacity(capacity);

        assertProven(instance, "deterministic", crisp, 0.005);
        assertProven(instance, "fuzzy-I", crisp, 0.005);
        assertProven(instance, "fuzzy-II", fuzzy, 0.005);
    }

    @ParameterizedTest
    @MethodSource("generated")
    void provesTheKnownOptima(List<String> row) {
        Instance instance = InstanceJson.read(Examples.file("optima/" + row.get(0)));

        assertProven(instance, row.get(1), Double.parseDouble(row.get(2)), 3e-4);
    }

    @ParameterizedTest
    @MethodSource("textbook")
    void provesTheTextbookOptima(List<String> row) {
        Instance instance = InstanceJson.read(Examples.file("textbook/" + row.get(0)));

        assertProven(instance, "as-entered", Double.parseDouble(row.get(2)), 6e-5);
    }

    @Test
    void aPlanSitsOnItsBreakWhileTheBoundAllowsForTheTolerance() {
        Instance instance = tea(Offer.of("Tea", "North", 5, new PriceBreak(0, 10), new PriceBreak(500, 8)));

        SolveResult result = new ExactSolver(0.0, 60).solve(model(instance));

        Plan leaning = new Plan(0.5 * (1 - 0.99e-9), List.of(new Plan.Line("Tea", "North", 1)));
        assertThat(result.plan().lines().get(0).quantity()).isEqualTo(500);
        assertThat(BruteForce.cost(instance, leaning))
                .isBetween(result.lowerBound(), Math.nextDown(result.plan().totalCost()));
    }

    @Test
    void aPlanFillsTheCapacityExactly() {
        assertThat(EXACT.solve(PAPER).plan().volume()).isCloseTo(2000, within(1e-9));
    }

    @Test
    void aPlanStaysJustBelowAPriceThatRises() {
        Instance instance = tea(Offer.of("Tea", "North", 5, new PriceBreak(0, 10), new PriceBreak(50, 500)));

        PricedLine line = EXACT.solve(model(instance)).plan().lines().get(0);

        assertThat(line.unitPrice()).isEqualTo(10);
        assertThat(line.quantity()).isBetween(49.999_999, 50.0);
    }

    @Test
    void tiesGoToTheFirstSupplierAndTheSmallestMultiplier() {
        Instance instance = tea(
                        Offer.of("Tea", "North", 20, new PriceBreak(0, 10)),
                        Offer.of("Tea", "South", 20, new PriceBreak(0, 10)))
                .withMajorCost(0)
                .withCycleStepDays(1.0);

        Plan plan = EXACT.solve(model(instance)).plan().plan();

        assertThat(plan.lines()).containsExactly(new Plan.Line("Tea", "North", 1));
        assertThat(plan.baseCycle() * 365).isCloseTo(52, within(1e-9));
    }

    @Test
    void multipliersHaveNoCap() {
        Instance instance = Instance.of(
                1,
                List.of(Item.of("Flour", 1e6, 1, 4), Item.of("Saffron", 1, 1, 1e-4)),
                List.of(
                        Offer.of("Flour", "Mill", 1, new PriceBreak(0, 0)),
                        Offer.of("Saffron", "Mill", 5000, new PriceBreak(0, 0))));

        PricedPlan plan = EXACT.solve(model(instance)).plan();

        // Each item at its own economic cycle: 0.001 and 10,000 years.
        assertThat(plan.totalCost()).isCloseTo(4001, within(1e-5));
        assertThat(plan.lines().get(1).multiplier()).isCloseTo(10_000_000, within(100L));
    }

    @Test
    void manyEqualItemsUnderTwoLimitsAreProven() {
        Instance instance = RandomInstances.of(3, 60, EnumSet.of(Trait.IDENTICAL_ITEMS));
        PricedPlan free = EXACT.solve(model(instance)).plan();

        SolveResult result =
                EXACT.solve(model(instance.withCapacity(0.61 * free.volume()).withBudget(0.62 * free.spend())));

        assertThat(result.proven()).isTrue();
        assertThat(result.plan().violations()).isEmpty();
    }

    @Test
    void costAndBoundCloseInOnEachOtherOverTensOfReports() {
        List<Progress> history = EXACT.solve(PAPER).history();

        assertThat(history).hasSizeGreaterThan(20);
        assertThat(history).extracting(Progress::step).isSorted().doesNotHaveDuplicates();
        assertThat(history).extracting(Progress::lowerBound).isSorted();
        assertThat(history)
                .extracting(progress -> -Math.rint(progress.bestCost() * 100))
                .isSorted();
        Progress last = history.get(history.size() - 1);
        assertThat(last.lowerBound()).isCloseTo(PAPER_OPTIMUM, within(0.005));
        assertThat(last.fraction()).isEqualTo(1);
    }

    @Test
    void aRunOutOfTimeHasAPlanAndABoundAndClaimsNoProof() {
        SolveResult result = new ExactSolver(null, 1e-9).solve(PAPER);

        assertThat(result.ending()).isEqualTo(SolveResult.Ending.OUT_OF_TIME);
        assertThat(result.optimal()).isFalse();
        assertThat(result.plan().violations()).isEmpty();
        assertThat(PAPER_OPTIMUM).isBetween(result.lowerBound(), result.plan().totalCost());
    }

    @Test
    void aLargeModelThatIsStoppedAtAnyStageHasAFeasiblePlan() {
        CostModel large = model(RandomInstances.of(1, 8000, EnumSet.of(Trait.CAPACITY)));
        double bestKnown = new ExactSolver(1e-3, 60).solve(large).plan().totalCost();
        for (int patience = 0; patience < 12; patience++) {
            AtomicInteger left = new AtomicInteger(patience);

            SolveResult result = EXACT.solve(large, () -> left.getAndDecrement() <= 0);

            assertThat(result.ending()).isEqualTo(SolveResult.Ending.CANCELLED);
            assertThat(result.plan().violations()).isEmpty();
            assertThat(result.lowerBound()).isBetween(0.0, bestKnown);
        }
    }

    @Test
    void aWideGapIsReachedButNotCalledProven() {
        SolveResult result = new ExactSolver(0.02, 60).solve(PAPER);

        assertThat(result.optimal()).isTrue();
        assertThat(result.gap().orElseThrow()).isBetween(1e-4, 0.02);
        assertThat(result.proof()).startsWith("At most ").endsWith("% above the best possible");
    }

    @Test
    void runsOnSeveralThreadsGiveOnePlan() {
        CostModel model = model(RandomInstances.of(5, 40, EnumSet.of(Trait.CAPACITY, Trait.BUDGET)));

        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(run -> EXACT.solve(model).plan())
                        .distinct())
                .hasSize(1);
    }

    private static void assertProven(Instance instance, String scenario, double optimum, double precision) {
        SolveResult result = EXACT.solve(CostModel.of(instance, instance.scenario(scenario)));

        assertThat(result.plan().violations()).isEmpty();
        assertThat(result.plan().totalCost()).isCloseTo(optimum, within(precision));
        assertThat(result.proven()).isTrue();
        assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(1e-9);
    }

    private static Instance tea(Offer... offers) {
        return Instance.of(10, List.of(Item.of("Tea", 1000, 1, 2)), List.of(offers));
    }

    private static CostModel model(Instance instance) {
        return CostModel.of(instance, Scenario.DETERMINISTIC);
    }
}
