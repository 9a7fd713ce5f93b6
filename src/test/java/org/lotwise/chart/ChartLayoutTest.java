package org.lotwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Pricing;
import org.lotwise.cost.Selection;
import org.lotwise.cost.Violation;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverOptions;

class ChartLayoutTest {
    private static final Lettering FONT = Lettering.estimated(12);

    private static SolveResult solve(Instance instance) {
        return SolverOptions.DEFAULT.solver().solve(CostModel.of(instance, Scenario.AS_ENTERED));
    }

    static Stream<String> instances() {
        return Examples.rows("optima/expected.csv").stream()
                .map(row -> row.get(0))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("instances")
    void noLabelCollidesOrLeavesTheChartAndTheMarksAreAllThere(String file) {
        SolveResult result = solve(InstanceJson.read(Examples.file("optima/" + file)));
        for (int width : new int[] {300, 700}) {
            List<Drawing.Words> labels =
                    words(ChartLayout.of(new CycleChart(result.model(), result.plan()).chart(), FONT, width, 260));
            List<Box> boxes = labels.stream()
                    .map(label -> new Box(
                            label.origin().x(),
                            label.origin().y() - 10,
                            label.origin().x() + FONT.width(label.text()),
                            label.origin().y() + 2))
                    .toList();
            for (int i = 0; i < boxes.size(); i++) {
                assertThat(new Box(-1, -1, width + 1, 261).holds(boxes.get(i)))
                        .as(labels.get(i).text())
                        .isTrue();
                assertThat(boxes.subList(0, i)).as(labels.get(i).text()).noneMatch(boxes.get(i)::overlaps);
            }
            String all = labels.stream().map(Drawing.Words::text).collect(Collectors.joining(" "));
            assertThat(all).contains("T*", "T₀");
            assertThat(all.contains("T₁")).isEqualTo(result.plan().t1() != null);
        }
    }

    @ParameterizedTest
    @MethodSource("instances")
    void theCurveIsThePlansPriceAndIsShadedExactlyWhereItBreaksALimit(String file) {
        SolveResult result = solve(InstanceJson.read(Examples.file("optima/" + file)));
        Chart chart = new CycleChart(result.model(), result.plan()).chart();
        CostCurve curve = CostCurve.of(result.model(), result.plan().selection());
        for (int step = 1; step < 97; step++) {
            double day = chart.x().range().at(step / 97.0);
            PricedPlan priced = Pricing.at(result.model(), result.plan().selection(), Days.toYears(day));
            boolean shaded = chart.layers().stream()
                    .anyMatch(layer ->
                            layer instanceof Layer.Shade shade && shade.x().contains(day));
            assertThat(shaded)
                    .isEqualTo(priced.violations().stream()
                            .anyMatch(violation -> violation.term() != Violation.Term.CYCLE_STEP));
            if (!shaded) {
                assertThat(curve.cost(Days.toYears(day))).isCloseTo(priced.totalCost(), withinPercentage(1e-8));
            }
        }
    }

    @Test
    void aJumpIsAGapFromAnOpenDotDownToAClosedOne() {
        SolveResult result = solve(Instance.of(
                10,
                List.of(Item.of("Tea", 365, 1, 2)),
                List.of(Offer.of("Tea", "North", 0, new PriceBreak(0, 5), new PriceBreak(73, 4)))));
        Chart chart = new CycleChart(result.model(), result.plan()).chart();
        Map<Layer.Symbol, Double> costs = chart.layers().stream()
                .filter(Layer.Dot.class::isInstance)
                .map(Layer.Dot.class::cast)
                .collect(Collectors.toMap(Layer.Dot::symbol, dot -> dot.at().y()));

        assertThat(costs.get(Layer.Symbol.OPEN)).isCloseTo(50 + 73 + 365 * 5, within(1e-9));
        assertThat(costs.get(Layer.Symbol.CLOSED)).isCloseTo(50 + 73 + 365 * 4, within(1e-9));
        assertThat(ChartLayout.of(chart, FONT, 500, 300).shapes())
                .filteredOn(shape -> shape.styles().startsWith("curve"))
                .hasSize(2);
    }

    @Test
    void thousandsOfBreakpointsAreThinned() {
        PriceBreak[] prices = IntStream.range(0, 5000)
                .mapToObj(step -> new PriceBreak(step / 20.0, 5 - step * 1e-5))
                .toArray(PriceBreak[]::new);
        CostModel model = CostModel.of(
                Instance.of(10, List.of(Item.of("Tea", 1000, 1, 2)), List.of(Offer.of("Tea", "North", 0, prices))),
                Scenario.AS_ENTERED);
        Chart chart =
                new CycleChart(model, Pricing.atBestCycle(model, new Selection(new int[] {0}, new long[] {1}))).chart();

        assertThat(chart.layers()).filteredOn(Layer.Dot.class::isInstance).hasSizeBetween(20, 45);
    }

    @Test
    void aPoorStartDoesNotFlattenARunAndEqualGapsLookEqual() {
        List<Progress> run = List.of(
                new Progress(0, 0, 0, 150_000, 190_000, Double.NaN, 250_000),
                new Progress(25, 0, 0, 110_400, 111_000, Double.NaN, 112_000),
                new Progress(50, 0, 0, 110_000, 110_100, Double.NaN, 110_200));
        Axis costs = ConvergenceChart.of(run, true, Double.NaN).y();

        assertThat(costs.fraction(110_400) - costs.fraction(110_000)).isGreaterThan(0.3);
        assertThat((costs.fraction(110_140) - costs.fraction(110_000))
                        / (costs.fraction(110_009) - costs.fraction(110_000)))
                .isCloseTo(140.0 / 9, within(1e-6));
        assertThat(ConvergenceChart.upTo(1, run, true, Double.NaN).y()).isEqualTo(costs);
    }

    @Test
    void theLabelAtTheBestCycleNamesTheBreaksThatSetItAndNoNeighbour() {
        SolveResult result = solve(Sample.PAPER.instance());

        assertThat(new CycleChart(result.model(), result.plan()).chart().layers())
                .filteredOn(layer -> layer instanceof Layer.Dot dot
                        && Math.abs(dot.at().x() - 20.28) < 0.5
                        && !dot.label().isEmpty())
                .map(layer -> ((Layer.Dot) layer).label())
                .containsExactly("109,250.63, on the breaks of\nItem 1, Item 2, Item 3, Item 6");
    }

    @Test
    void theBowlHasItsBottomAtT0AndFillsItsAxis() {
        SolveResult result = solve(Sample.PAPER.instance());
        Chart chart = CostPartsChart.bowl(result.model(), result.plan());
        List<Point> bowl = ((Layer.Line) chart.layers().get(chart.layers().size() - 1)).points();
        Point bottom = Collections.min(bowl, Comparator.comparingDouble(Point::y));

        assertThat(bottom.x()).isCloseTo(12.4, within(0.1));
        assertThat(List.of(bowl.get(0), bowl.get(bowl.size() - 1)))
                .allMatch(rim -> chart.y().fraction(rim.y()) - chart.y().fraction(bottom.y()) > 0.5);
    }

    private static List<Drawing.Words> words(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(Drawing.Words.class::isInstance)
                .map(Drawing.Words.class::cast)
                .toList();
    }
}
