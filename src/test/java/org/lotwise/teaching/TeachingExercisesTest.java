package org.lotwise.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lotwise.analysis.PaperCheck;
import org.lotwise.analysis.SeparateOrders;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.Plan;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Numbers;

/** Works the exercises of docs/teaching.md, and looks for the results among its answers. */
class TeachingExercisesTest {
    private static final Instance CASE = Sample.CLASSROOM.instance();
    private static final CostModel MODEL = CostModel.of(CASE, Scenario.DETERMINISTIC);

    private static String answer(int exercise) throws IOException {
        return Files.readAllLines(Path.of("docs/teaching.md")).stream()
                .filter(line -> line.startsWith("| " + exercise + " |"))
                .findFirst()
                .orElseThrow();
    }

    private static PricedPlan plan(long staples) {
        return Pricing.of(
                MODEL,
                new Plan(
                        null,
                        List.of(
                                new Plan.Line("Paper", "North", 1),
                                new Plan.Line("Toner", "South", 1),
                                new Plan.Line("Staples", "South", staples))));
    }

    private static String days(double years) {
        return Numbers.fixed(Days.of(years), 1);
    }

    @Test
    void defuzzifying() throws IOException {
        Trapezoid shape = new Trapezoid(2, 3, 5, 10);
        assertThat(answer(1))
                .contains("GMIR %s, signed distance %s, mean of maxima %s, centroid %s |"
                        .formatted(Stream.concat(
                                        Arrays.stream(Defuzzifier.values()).map(method -> method.apply(shape)),
                                        Stream.of(shape.centroid()))
                                .map(value -> Numbers.rounded(value, 3))
                                .toArray()));
    }

    @Test
    void theBestCycle() throws IOException {
        PricedPlan plan = plan(4);
        assertThat(answer(2))
                .contains(
                        "T₀ = " + days(plan.t0()),
                        "T₁ = " + days(plan.t1()),
                        "T* = " + days(plan.baseCycle()),
                        Numbers.money(plan.totalCost()),
                        "break of " + Numbers.plain(plan.lines().get(0).quantity()) + " units");
    }

    @Test
    void togetherAndAlone() throws IOException {
        assertThat(answer(3))
                .contains(
                        "every time: " + Numbers.money(plan(1).totalCost()),
                        "alone: "
                                + Numbers.money(
                                        SeparateOrders.of(MODEL).orElseThrow().totalCost()));
    }

    @Test
    void fuzzyTwo() throws IOException {
        PricedPlan best = SolverOptions.DEFAULT
                .solver()
                .solve(CostModel.of(CASE, Scenario.FUZZY_II))
                .plan();
        assertThat(best.selection()).isEqualTo(plan(4).selection());
        assertThat(answer(4)).contains(Numbers.money(best.totalCost()));
    }

    @Test
    void aSmallerTruck() throws IOException {
        PricedPlan best = SolverOptions.DEFAULT
                .solver()
                .solve(CostModel.of(CASE.withCapacity(1000.0), Scenario.DETERMINISTIC))
                .plan();
        PricedLine paper = best.lines().get(0);
        assertThat(answer(5))
                .contains(
                        Numbers.money(best.totalCost()),
                        "Paper from " + paper.offer().supplier(),
                        "break of " + Numbers.plain(paper.piece().priceBreak().from()));
    }

    @Test
    void thePrintedPlan() throws IOException {
        PricedPlan printed = PaperCheck.all(Sample.PAPER.instance(), SolveMonitor.NONE)
                .get(1)
                .atPrintedCycle();
        assertThat(answer(6))
                .contains(
                        Numbers.plain(printed.lines().get(8).quantity()) + " units",
                        Numbers.money(printed.totalCost()));
    }
}
