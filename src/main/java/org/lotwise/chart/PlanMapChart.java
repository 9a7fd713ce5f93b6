package org.lotwise.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotwise.analysis.robustness.CostPoint;
import org.lotwise.analysis.robustness.PlanCosts;
import org.lotwise.analysis.robustness.PlanMap;
import org.lotwise.analysis.robustness.Robustness;
import org.lotwise.analysis.robustness.RobustnessTables;
import org.lotwise.analysis.robustness.Scale;
import org.lotwise.analysis.robustness.Uncertainty;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.draft.RangeField;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** The map of best plans over the holding and the minor costs, with the α-cuts drawn on it. A letter names each plan. */
public final class PlanMapChart {
    /**
     * How far beyond an edge to look for the neighbouring region: more than the rounding of vertices, less than any
     * region's width.
     */
    private static final double BEYOND_EDGE = 1e-5;

    /** An edge of a region, beyond which another plan is best. */
    private record Border(PlanCosts inside, PlanCosts beyond, List<Point> ends) {}

    private PlanMapChart() {}

    public static Chart of(Robustness robustness, PlanMap map, PlanCosts chosen) {
        Uncertainty uncertainty = robustness.uncertainty();
        List<Border> borders = map.cells().stream()
                .flatMap(cell -> borders(map, cell).stream())
                .toList();
        Map<PlanCosts, Integer> colours = colours(robustness, borders);
        List<Layer> layers = new ArrayList<>();
        for (PlanMap.Cell cell : map.cells()) {
            layers.add(new Layer.Area(
                    Pen.colour(colours.getOrDefault(cell.plan(), 0))
                            .region(cell.plan().equals(chosen)),
                    cell.vertices().stream().map(PlanMapChart::point).toList()));
        }
        borders.forEach(border -> layers.add(new Layer.Line("", Pen.MUTED.hairline(), border.ends())));
        for (int i = 0; i < robustness.levels().size(); i++) {
            double alpha = robustness.levels().get(i).alpha();
            layers.add(new Layer.Line(
                    "α = " + Numbers.plain(alpha),
                    List.of(Pen.PLAIN.dotted(), Pen.PLAIN.dashed(), Pen.PLAIN)
                            .get(i % 3)
                            .thin(),
                    cut(uncertainty, alpha)));
        }
        // Later layers get the first pick of the room, so the largest regions go last.
        Map<PlanCosts, PlanMap.Cell> largest = new HashMap<>();
        List<PlanMap.Cell> bySize = map.cells().stream()
                .sorted(Comparator.comparingDouble(PlanMap.Cell::area))
                .toList();
        bySize.forEach(cell -> largest.put(cell.plan(), cell));
        bySize.stream()
                .filter(largest::containsValue)
                .forEach(cell -> layers.add(new Layer.Caption(
                        uncertainty.holding().own() || uncertainty.minor().own() ? offCentre(cell) : centre(cell),
                        RobustnessTables.name(robustness.positionOf(cell.plan())))));
        Robustness.Level widest = robustness.own().widest();
        if (widest.worstRegret() >= Numbers.HALF_A_CENT) {
            layers.add(new Layer.Dot(
                    point(widest.worstAt()),
                    Pen.PLAIN,
                    Layer.Symbol.SQUARE,
                    "",
                    Texts.get("robustness.worstHint", Numbers.money(widest.worstRegret()))));
        }
        return new Chart(
                axis(uncertainty.holding(), Texts.get("robustness.holdingAxis")),
                axis(uncertainty.minor(), Texts.get("robustness.minorAxis")),
                layers);
    }

    private static Axis axis(Scale scale, String name) {
        Range range = new Range(Collections.min(scale.knots()), Collections.max(scale.knots()));
        return scale.own()
                ? Axis.named(
                        name,
                        range,
                        IntStream.range(0, RangeField.CORNERS)
                                .mapToObj(RangeField::cornerSymbol)
                                .toList())
                : Axis.linear(name + " ×", range);
    }

    /** Each plan's own colour in turn, or the next one that no neighbour has. */
    private static Map<PlanCosts, Integer> colours(Robustness robustness, List<Border> borders) {
        Map<PlanCosts, Integer> colours = new HashMap<>();
        for (Robustness.Alternative plan : robustness.plans()) {
            List<Integer> taken = borders.stream()
                    .filter(border -> border.inside().equals(plan.costs()) && colours.containsKey(border.beyond()))
                    .map(border -> colours.getOrDefault(border.beyond(), 0))
                    .toList();
            int first = colours.size();
            colours.put(
                    plan.costs(),
                    IntStream.range(first, first + Pen.COLOURS)
                            .map(colour -> colour % Pen.COLOURS)
                            .filter(colour -> !taken.contains(colour))
                            .findFirst()
                            .orElse(first));
        }
        return colours;
    }

    private static List<Border> borders(PlanMap map, PlanMap.Cell cell) {
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < cell.vertices().size(); i++) {
            Point from = point(cell.vertices().get(i));
            Point to = point(cell.vertices().get((i + 1) % cell.vertices().size()));
            double outwards = BEYOND_EDGE / Math.hypot(to.x() - from.x(), to.y() - from.y());
            PlanCosts beyond = map.bestAt(
                    (from.x() + to.x()) / 2 + outwards * (to.y() - from.y()),
                    (from.y() + to.y()) / 2 - outwards * (to.x() - from.x()));
            if (!beyond.equals(cell.plan())) {
                borders.add(new Border(cell.plan(), beyond, List.of(from, to)));
            }
        }
        return borders;
    }

    private static List<Point> cut(Uncertainty uncertainty, double alpha) {
        Trapezoid across = uncertainty.holding().membership();
        Trapezoid up = uncertainty.minor().membership();
        Point first = new Point(across.cutFrom(alpha), up.cutFrom(alpha));
        return List.of(
                first,
                new Point(across.cutTo(alpha), first.y()),
                new Point(across.cutTo(alpha), up.cutTo(alpha)),
                new Point(first.x(), up.cutTo(alpha)),
                first);
    }

    /**
     * A place for a region's letter when costs have their own trapezoids: the line of α = 0.5 then runs through the
     * centres.
     */
    private static Point offCentre(PlanMap.Cell cell) {
        Point centre = centre(cell);
        Point corner = point(cell.vertices().get(0));
        return new Point((2 * centre.x() + corner.x()) / 3, (2 * centre.y() + corner.y()) / 3);
    }

    private static Point centre(PlanMap.Cell cell) {
        return new Point(
                cell.vertices().stream()
                        .mapToDouble(CostPoint::holding)
                        .average()
                        .orElseThrow(),
                cell.vertices().stream().mapToDouble(CostPoint::minor).average().orElseThrow());
    }

    private static Point point(CostPoint at) {
        return new Point(at.holding(), at.minor());
    }
}
