package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Selection;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** A plan's cost against T as the paper splits it: the bowl P₁ of ordering and holding, the steps P₂ of purchases, and their sum. */
public final class CostPartsChart {
    private static final int SAMPLES = 500;

    private CostPartsChart() {}

    /** Purchases dwarf the rest, so their least value is taken off P₂ and off the sum. */
    public static Chart of(CostModel model, PricedPlan plan, Range days) {
        CostCurve curve = CostCurve.of(model, plan.selection());
        double[] times = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> days.at((double) i / SAMPLES))
                .filter(day -> day >= Days.of(curve.shortest()))
                .toArray();
        double[] purchases = Arrays.stream(times)
                .map(day -> purchases(model, plan.selection(), Days.toYears(day)))
                .toArray();
        double least = Math.floor(Arrays.stream(purchases).min().orElse(0));
        List<Point> bowl = new ArrayList<>();
        List<Point> steps = new ArrayList<>();
        List<Point> sum = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            double total = curve.cost(Days.toYears(times[i]));
            bowl.add(new Point(times[i], total - purchases[i]));
            steps.add(new Point(times[i], purchases[i] - least));
            sum.add(new Point(times[i], total - least));
        }
        String less = " − " + Numbers.plain(least);
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Line("P₁", Pen.series(1), bowl),
                new Layer.Line("P₂" + less, Pen.series(3), steps),
                new Layer.Line("P₁ + P₂" + less, Pen.series(0), sum)));
        // The plot's own marks of T₀, T₁ and T*, and its limits.
        new CycleChart(model, plan)
                .chart(days, List.of()).layers().stream()
                        .filter(layer -> layer instanceof Layer.Rule || layer instanceof Layer.Shade)
                        .forEach(layers::add);
        return new Chart(
                Axis.linear(Texts.get("chart.cycleAxis"), days),
                Axis.linear(
                        Texts.get("chart.costAxis"),
                        Range.around(
                                DoubleStream.concat(
                                        DoubleStream.of(0), sum.stream().mapToDouble(Point::y)),
                                0.04)),
                layers);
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
