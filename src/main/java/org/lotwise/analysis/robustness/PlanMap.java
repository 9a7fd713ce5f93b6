package org.lotwise.analysis.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.InputException;

/**
 * Which plan is best at each value of the holding and the minor costs, by the method of Eisner and Severance: draw the
 * lower envelope of the plans found, solve at its vertices, add the plan that gains most, and repeat until none gains much. The excess
 * over the optimum is convex on each cell, so the vertices bound it everywhere. A plan includes its T, as it does for the
 * regret, so the same suppliers and multipliers can have several regions.
 *
 * @param excess the most that the plan of a cell costs above the optimum; empty if the solves ran out first
 */
public record PlanMap(Uncertainty uncertainty, List<Cell> cells, OptionalDouble excess) {
    /**
     * A plan gets a region only if it saves more than this share of the scenario's own holding and minor costs somewhere.
     * Without a threshold, dozens of plans that differ by cents would fill the map.
     */
    private static final double TOLERANCE = 0.005;

    /** Vertices are rounded to one part in this many. */
    private static final double GRID = 1e9;

    /** A convex polygon, anticlockwise, in which one plan is the cheapest of those found. */
    public record Cell(PlanCosts plan, List<CostPoint> vertices) {
        public double area() {
            double twice = 0;
            for (int i = 0; i < vertices.size(); i++) {
                CostPoint from = vertices.get(i);
                CostPoint to = vertices.get((i + 1) % vertices.size());
                twice += from.holding() * to.minor() - to.holding() * from.minor();
            }
            return twice / 2;
        }
    }

    /** Empty if some point of the map has no cheapest plan, as with a holding factor of 0. */
    static Optional<PlanMap> of(Uncertainty uncertainty, Optima optima, int mostSolves) {
        try {
            return Optional.of(refined(uncertainty, optima, optima.solves() + mostSolves));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static PlanMap refined(Uncertainty uncertainty, Optima optima, int lastSolve) {
        PlanCosts own = optima.plans().get(0);
        double tolerance =
                TOLERANCE * (own.plan().costs().holding() + own.plan().costs().minor());
        List<PlanCosts> plans = new ArrayList<>(List.of(own));
        while (true) {
            List<Cell> cells = envelope(uncertainty, plans);
            PlanCosts next = null;
            double greatestGain = tolerance;
            double excess = 0;
            boolean allSolved = true;
            for (Cell cell : cells) {
                for (CostPoint vertex : cell.vertices()) {
                    double cost = uncertainty.cost(cell.plan(), vertex);
                    if (optima.knows(vertex) || optima.solves() < lastSolve) {
                        excess = Math.max(excess, cost - optima.at(vertex).lowerBound());
                    } else {
                        allSolved = false;
                    }
                    PlanCosts best = Collections.min(
                            optima.plans(), Comparator.comparingDouble(plan -> uncertainty.cost(plan, vertex)));
                    double gain = cost - uncertainty.cost(best, vertex);
                    if (gain > greatestGain && !plans.contains(best)) {
                        greatestGain = gain;
                        next = best;
                    }
                }
            }
            if (next == null) {
                return new PlanMap(uncertainty, cells, allSolved ? OptionalDouble.of(excess) : OptionalDouble.empty());
            }
            plans.add(next);
        }
    }

    /** The cheapest of the map's plans at a point, which is moved onto the map first. */
    public PlanCosts bestAt(double holding, double minor) {
        CostPoint at = uncertainty.onMap(clamp(uncertainty.holding(), holding), clamp(uncertainty.minor(), minor));
        return cells.stream()
                .map(Cell::plan)
                .min(Comparator.comparingDouble(plan -> uncertainty.cost(plan, at)))
                .orElseThrow();
    }

    public boolean hasRegion(PlanCosts plan) {
        return cells.stream().anyMatch(cell -> cell.plan().equals(plan));
    }

    private static double clamp(Scale scale, double value) {
        return Math.max(Collections.min(scale.knots()), Math.min(Collections.max(scale.knots()), value));
    }

    private static List<Cell> envelope(Uncertainty uncertainty, List<PlanCosts> plans) {
        List<Double> across = uncertainty.holding().knots();
        List<Double> up = uncertainty.minor().knots();
        List<Cell> cells = new ArrayList<>();
        for (int i = 1; i < across.size(); i++) {
            for (int j = 1; j < up.size(); j++) {
                List<CostPoint> tile = List.of(
                        uncertainty.onMap(across.get(i - 1), up.get(j - 1)),
                        uncertainty.onMap(across.get(i), up.get(j - 1)),
                        uncertainty.onMap(across.get(i), up.get(j)),
                        uncertainty.onMap(across.get(i - 1), up.get(j)));
                for (int plan = 0; plan < plans.size(); plan++) {
                    Cell cell = cell(uncertainty, tile, plans, plan);
                    if (cell.area() > 1 / GRID) {
                        cells.add(cell);
                    }
                }
            }
        }
        return cells;
    }

    private static Cell cell(Uncertainty uncertainty, List<CostPoint> tile, List<PlanCosts> plans, int position) {
        PlanCosts plan = plans.get(position);
        List<CostPoint> polygon = tile;
        for (int other = 0; other < plans.size() && !polygon.isEmpty(); other++) {
            PlanCosts rival = plans.get(other);
            ToDoubleFunction<CostPoint> dearer = at -> uncertainty.cost(plan, at) - uncertainty.cost(rival, at);
            boolean tied = tile.stream()
                    .allMatch(at -> Math.abs(dearer.applyAsDouble(at))
                            <= Tolerance.RELATIVE * plan.plan().totalCost());
            // Of plans that cost the same throughout, the one found first gets the cell.
            polygon = !tied ? clip(polygon, dearer) : other < position ? List.of() : polygon;
        }
        // Rounded, so that neighbouring cells share their vertices, and so their solves.
        return new Cell(
                plan,
                polygon.stream()
                        .map(at -> new CostPoint(rounded(at.holding()), rounded(at.minor()), at.major()))
                        .distinct()
                        .toList());
    }

    private static double rounded(double value) {
        return Math.rint(value * GRID) / GRID;
    }

    /** The part of a convex polygon in which a linear function is not positive. */
    private static List<CostPoint> clip(List<CostPoint> polygon, ToDoubleFunction<CostPoint> function) {
        List<CostPoint> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            CostPoint from = polygon.get(i);
            CostPoint to = polygon.get((i + 1) % polygon.size());
            double here = function.applyAsDouble(from);
            double there = function.applyAsDouble(to);
            if (here <= 0) {
                kept.add(from);
            }
            if ((here <= 0) != (there <= 0)) {
                double share = here / (here - there);
                kept.add(new CostPoint(
                        from.holding() + share * (to.holding() - from.holding()),
                        from.minor() + share * (to.minor() - from.minor()),
                        from.major()));
            }
        }
        return kept;
    }
}
