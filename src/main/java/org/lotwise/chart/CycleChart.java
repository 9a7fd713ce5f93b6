package org.lotwise.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lotwise.cost.CostCurve;
import org.lotwise.cost.CostModel;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;
import org.lotwise.cost.Tolerance;
import org.lotwise.solver.exact.BestCostCurve;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The cost-versus-T plot of a plan's suppliers and multipliers. Its x axis is in days. */
public final class CycleChart {
    private static final int SAMPLES = 300;
    private static final int MOST_MARKS = 40;
    private static final int MOST_HINT_LINES = 6;
    private static final int MOST_NAMED = 6;
    private static final int LETTERS_IN_A_LINE = 30;

    /** A break that is nearer to T* than this share of the axis gets no label. */
    private static final double BESIDE = 0.03;
    /** A mark further from T* than this factor would squeeze the part that matters, so it only gets an arrow. */
    private static final double FAR = 3;

    private final CostModel model;
    private final PricedPlan plan;
    private final CostCurve curve;

    /** The plan's base cycle is marked as T*. */
    public CycleChart(CostModel model, PricedPlan plan) {
        this.model = model;
        this.plan = plan;
        curve = CostCurve.of(model, plan.selection());
    }

    /** The days that hold T₀, T₁ and T*. */
    public Range overview() {
        double best = plan.baseCycle();
        DoubleSummaryStatistics marks = Stream.of(best, plan.t0(), plan.t1())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .filter(cycle -> cycle > best / FAR && cycle < best * FAR)
                .summaryStatistics();
        return new Range(Days.of(marks.getMin() * 0.8), Days.of(marks.getMax() * 1.22));
    }

    public Chart chart() {
        return chart(overview(), List.of());
    }

    /** The plot over a range of days, with the best cost of any plan at each T as a second curve if it is given. */
    public Chart chart(Range days, List<BestCostCurve.Point> bestCosts) {
        List<Point> points = points(days);
        List<Layer> layers = new ArrayList<>(limits(days));
        List<Point> envelope = bestCosts.stream()
                .map(point -> new Point(Days.of(point.baseCycle()), point.cost()))
                .toList();
        if (!envelope.isEmpty()) {
            boolean proven = bestCosts.stream().allMatch(point -> point.proven() || Double.isNaN(point.cost()));
            layers.add(new Layer.Line(
                    Texts.get(proven ? "chart.bestAtEachCycle" : "chart.bestFoundAtEachCycle"),
                    Pen.colour(1).thin(),
                    envelope));
        }
        layers.add(new Layer.Line(envelope.isEmpty() ? "" : Texts.get("chart.thisPlan"), Pen.series(0), points));
        layers.addAll(steps(days));
        layers.addAll(breakpoints(days));
        layers.addAll(marks());
        return new Chart(
                Axis.linear(Texts.get("chart.cycleAxis"), days),
                costAxis(within(days, points), within(days, envelope)),
                layers);
    }

    /** The second curve varies far less than the first, so with it the axis keeps to the lowest costs. */
    private static Axis costAxis(List<Point> points, List<Point> envelope) {
        Range costs =
                Range.around(Stream.concat(points.stream(), envelope.stream()).mapToDouble(Point::y), 0);
        if (!envelope.isEmpty()) {
            Range best = Range.around(envelope.stream().mapToDouble(Point::y), 0);
            costs = new Range(costs.from(), costs.clamp(best.at(2)));
        }
        // The room below the lowest point is for the label of T*.
        return Axis.linear(Texts.get("chart.costAxis"), new Range(costs.at(-0.28), costs.at(1.08)));
    }

    private static List<Point> within(Range days, List<Point> points) {
        return points.stream()
                .filter(point -> !point.isGap() && days.contains(point.x()))
                .toList();
    }

    /** The curve, with a gap at each jump while they are few enough to be seen. */
    List<Point> points(Range days) {
        int first = curve.segmentAt(Days.toYears(days.from()));
        int last = curve.segmentAt(Days.toYears(days.to()));
        if (last - first > SAMPLES) {
            return IntStream.rangeClosed(0, 2 * SAMPLES)
                    .mapToDouble(i -> days.at(i / (2.0 * SAMPLES)))
                    .filter(day -> day >= Days.of(curve.shortest()))
                    .mapToObj(day -> new Point(day, curve.cost(Days.toYears(day))))
                    .toList();
        }
        List<Point> points = new ArrayList<>();
        for (CostCurve.Segment segment : curve.segments().subList(first, last + 1)) {
            Range part = new Range(days.clamp(Days.of(segment.from())), days.clamp(Days.of(segment.to())));
            int samples = (int) Math.ceil(SAMPLES * part.length() / days.length());
            for (int i = 0; i <= samples && samples > 0; i++) {
                double day = days.clamp(part.at((double) i / samples));
                points.add(new Point(day, segment.cost(Days.toYears(day))));
            }
            points.add(Point.GAP);
        }
        return points;
    }

    private List<Layer> marks() {
        List<Layer> marks = new ArrayList<>();
        double best = Days.of(plan.baseCycle());
        StringBuilder bestName = new StringBuilder("T*");
        BiConsumer<String, Double> mark = (name, cycle) -> {
            if (plan.feasible() && coincide(cycle, plan.baseCycle())) {
                bestName.append(" = ").append(name);
            } else {
                marks.add(new Layer.Rule(
                        Days.of(cycle), (name.equals("T₁") ? Pen.LIMIT : Pen.MUTED).dashed(), mark(name, cycle)));
            }
        };
        Optional.ofNullable(plan.t0()).filter(cycle -> cycle > 0).ifPresent(cycle -> mark.accept("T₀", cycle));
        Optional.ofNullable(plan.t1()).ifPresent(cycle -> mark.accept("T₁", cycle));
        if (plan.feasible()) {
            marks.add(0, new Layer.Rule(best, Pen.BEST, mark(bestName.toString(), plan.baseCycle())));
            String hint = Texts.get("chart.bestHint", Days.label(plan.baseCycle()), Numbers.money(plan.totalCost()));
            List<CostCurve.Breakpoint> reached = curve.breakpoints().stream()
                    .filter(point -> coincide(point.baseCycle(), plan.baseCycle()))
                    .toList();
            marks.add(new Layer.Dot(
                    new Point(best, plan.totalCost()),
                    Pen.BEST,
                    Layer.Symbol.LARGE,
                    reached.isEmpty()
                            ? Numbers.money(plan.totalCost())
                            : Texts.get("chart.onBreaks", Numbers.money(plan.totalCost()), reached.size()) + "\n"
                                    + naming(reached),
                    (hint + "\n" + hint(reached)).strip()));
        }
        return marks;
    }

    private List<Layer> breakpoints(Range days) {
        // One mark for each jump; where there are too many, only the first in each stretch of the axis.
        Map<Integer, List<CostCurve.Breakpoint>> bySegment = curve.breakpoints().stream()
                .filter(point -> days.contains(Days.of(point.baseCycle())))
                .collect(Collectors.groupingBy(
                        point -> curve.segmentAt(point.baseCycle()), TreeMap::new, Collectors.toList()));
        boolean crowded = bySegment.size() > MOST_MARKS;
        List<Layer> dots = new ArrayList<>();
        double free = days.from();
        for (Map.Entry<Integer, List<CostCurve.Breakpoint>> jump : bySegment.entrySet()) {
            List<CostCurve.Breakpoint> together = jump.getValue();
            double cycle = together.get(0).baseCycle();
            double day = Days.of(cycle);
            if (crowded && day < free) {
                continue;
            }
            free = day + days.length() / MOST_MARKS;
            if (!crowded && jump.getKey() > 0) {
                dots.add(new Layer.Dot(
                        new Point(day, curve.segments().get(jump.getKey() - 1).cost(cycle)),
                        Pen.colour(0),
                        Layer.Symbol.OPEN,
                        "",
                        hint(together)));
            }
            // Beside T*, a label would be taken for that of the breaks that set it.
            boolean besideBest = plan.feasible() && Math.abs(day - Days.of(plan.baseCycle())) < days.length() * BESIDE;
            String label = together.get(0).offer().item() + (together.size() > 1 ? " +" + (together.size() - 1) : "");
            dots.add(new Layer.Dot(
                    new Point(day, curve.cost(cycle)),
                    Pen.colour(0),
                    Layer.Symbol.CLOSED,
                    crowded || besideBest ? "" : label,
                    hint(together)));
        }
        return dots;
    }

    private List<Layer> steps(Range days) {
        double step = Days.of(model.cycleStep());
        if (step == 0 || days.length() / step > MOST_MARKS) {
            return List.of();
        }
        return LongStream.rangeClosed((long) Math.ceil(Math.max(days.from(), Days.of(curve.shortest())) / step), (long)
                        (days.to() / step))
                .mapToObj(count -> new Point(count * step, curve.cost(Days.toYears(count * step))))
                .<Layer>map(at -> new Layer.Dot(
                        at,
                        Pen.PLAIN,
                        Layer.Symbol.SQUARE,
                        "",
                        Texts.get("chart.stepHint", Days.label(Days.toYears(at.x())), Numbers.money(at.y()))))
                .toList();
    }

    private List<Layer> limits(Range days) {
        List<Layer> shades = new ArrayList<>();
        shades.add(new Layer.Shade(new Range(0, Days.of(curve.shortest())), Texts.get("chart.belowMinimum")));
        double full = Objects.requireNonNullElse(plan.t1(), Double.POSITIVE_INFINITY);
        double longest = Math.min(full, curve.shelfLifeLimit());
        shades.add(new Layer.Shade(
                new Range(Days.of(longest), Double.POSITIVE_INFINITY),
                Texts.get(full <= longest ? "chart.overCapacity" : "chart.pastShelfLife")));
        // The cycles that are over budget can be several stretches, since a discount can bring an order back within
        // it.
        List<Range> tooDear = new ArrayList<>();
        for (CostCurve.Segment segment : curve.segments()) {
            Range over = new Range(
                    Days.of(Math.max(segment.from(), segment.affordable())), Days.of(Math.min(segment.to(), longest)));
            if (over.from() < over.to() && over.to() > days.from() && over.from() < days.to()) {
                boolean joins = !tooDear.isEmpty()
                        && over.from() - tooDear.get(tooDear.size() - 1).to() < days.length() / 2000;
                tooDear.add(joins ? new Range(tooDear.remove(tooDear.size() - 1).from(), over.to()) : over);
            }
        }
        tooDear.forEach(over -> shades.add(new Layer.Shade(over, Texts.get("chart.overBudget"))));
        return shades;
    }

    /** The items whose breaks set T*, in short lines. */
    private String naming(List<CostCurve.Breakpoint> reached) {

        Set<String> items = reached.stream().map(point -> point.offer().item()).collect(Collectors.toSet());
        List<String> names = plan.lines().stream()
                .map(line -> line.item().name())
                .filter(items::contains)
                .toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(names.size(), MOST_NAMED); i++) {
            int inLine = text.length() - text.lastIndexOf("\n") - 1;
            text.append(i == 0 ? "" : inLine + 2 + names.get(i).length() > LETTERS_IN_A_LINE ? ",\n" : ", ")
                    .append(names.get(i));
        }
        return text + (names.size() > MOST_NAMED ? " +" + (names.size() - MOST_NAMED) : "");
    }

    private static String hint(List<CostCurve.Breakpoint> together) {
        return together.stream()
                .limit(MOST_HINT_LINES)
                .map(point -> Texts.get(
                        "chart.breakHint",
                        point.offer().item(),
                        point.offer().supplier(),
                        point.priceBreak().from(),
                        Numbers.price(point.priceBreak().price()),
                        Days.label(point.baseCycle())))
                .collect(Collectors.joining("\n", "", together.size() > MOST_HINT_LINES ? "\n…" : ""));
    }

    private static boolean coincide(double first, double second) {
        return Tolerance.reaches(first, second) && Tolerance.reaches(second, first);
    }

    static String mark(String symbol, double cycle) {
        return symbol + " = " + Numbers.significant(Days.of(cycle), 3);
    }
}
