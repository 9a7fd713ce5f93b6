package org.lotwise.chart;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Selection;
import org.lotwise.text.Texts;

/** The two parts into which the paper splits a plan's cost against T, each on its own scale. */
public final class CostPartsChart {
    private static final int SAMPLES = 600;

    private CostPartsChart() {}

    /** P₁, ordering and holding. The axis starts well before T₀, so that both sides of the bowl show. */
    public static Chart bowl(CostModel model, PricedPlan plan) {
        Range days = new CycleChart(model, plan).overview();
        double bottom = Days.of(Objects.requireNonNullElse(plan.t0(), 0.0));
        CostCurve curve = CostCurve.of(model, plan.selection());
        return of(
                model,
                plan,
                bottom > 0 ? new Range(Math.min(days.from(), bottom * 0.4), Math.max(days.to(), bottom * 2)) : days,
                Texts.get("chart.bowlAxis"),
                Pen.colour(4),
                cycle -> curve.cost(cycle) - purchases(model, plan.selection(), cycle));
    }

    /** P₂, the purchases. */
    public static Chart steps(CostModel model, PricedPlan plan) {
        return of(
                model,
                plan,
                new CycleChart(model, plan).overview(),
                Texts.get("chart.stepsAxis"),
                Pen.colour(3),
                cycle -> purchases(model, plan.selection(), cycle));
    }

    private static Chart of(
            CostModel model, PricedPlan plan, Range days, String title, Pen pen, DoubleUnaryOperator cost) {
        double shortest = Days.of(CostCurve.of(model, plan.selection()).shortest());
        List<Point> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> days.at((double) i / SAMPLES))
                .filter(day -> day >= shortest)
                .mapToObj(day -> new Point(day, cost.applyAsDouble(Days.toYears(day))))
                .toList();
        // The whole plot's marks of T₀, T₁ and T*, and its limits.
        List<Layer> marks = new CycleChart(model, plan)
                .chart(days, List.of()).layers().stream()
                        .filter(layer -> layer instanceof Layer.Rule || layer instanceof Layer.Shade)
                        .toList();
        return new Chart(
                        Axis.linear(Texts.get("chart.cycleAxis"), days),
                        Axis.linear(title, Range.around(points.stream().mapToDouble(Point::y), 0.1)),
                        marks)
                .plus(List.of(new Layer.Line("", pen, points)));
    }

    private static double purchases(CostModel model, Selection selection, double baseCycle) {
        double sum = 0;
        for (int i = 0; i < selection.size(); i++) {
            double cycle = baseCycle * (double) selection.multiplier(i);
            sum += model.items()
                            .get(i)
                            .offers()
                            .get(selection.offer(i))
                            .pieceAt(cycle)
                            .spend(cycle)
                    / cycle;
        }
        return sum;
    }
}
