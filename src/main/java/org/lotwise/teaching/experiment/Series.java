package org.lotwise.teaching.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.lotwise.solver.Progress;
import org.lotwise.solver.choice.SolverKind;

/** One solver's runs at one capacity, by seed. The statistics are over the runs that found a plan, and NaN if none did. */
public record Series(SolverKind solver, Reference reference, List<Run> runs) {
    /**
     * One run.
     *
     * @param cost NaN if it found no plan
     * @param finished false if the time limit cut it short, so that its seed does not repeat it
     */
    public record Run(long seed, double cost, double seconds, boolean finished, List<Progress> history) {}

    /** Infinite if there is no limit. */
    public double capacity() {
        return reference.exact().model().capacity();
    }

    public double best() {
        return quantile(0);
    }

    public double mean() {
        return costs().average().orElse(Double.NaN);
    }

    /** Of a sample, with n − 1; 0 for a single run. */
    public double standardDeviation() {
        double mean = mean();
        return Double.isNaN(mean)
                ? mean
                : Math.sqrt(costs().map(cost -> (cost - mean) * (cost - mean)).sum()
                        / (double) Math.max(1, costs().count() - 1));
    }

    /** The runs that reached the optimum; empty if that is not proven. */
    public OptionalInt hits() {
        return reference.exact().proven()
                ? OptionalInt.of((int) costs().filter(reference::isHit).count())
                : OptionalInt.empty();
    }

    public double meanSeconds() {
        return runs.stream().mapToDouble(Run::seconds).average().orElseThrow();
    }

    /** Interpolated between the sorted costs, as a spreadsheet's QUARTILE.INC does. */
    public double quantile(double fraction) {
        return quantile(costs(), fraction);
    }

    /** By step, the median of the runs' best costs so far. A run that has ended keeps its last, and one without a plan yet ranks last. */
    public NavigableMap<Long, Double> medianConvergence() {
        List<NavigableMap<Long, Double>> courses = new ArrayList<>();
        NavigableMap<Long, Double> medians = new TreeMap<>();
        for (Run run : runs) {
            NavigableMap<Long, Double> course = new TreeMap<>(Map.of(-1L, Double.POSITIVE_INFINITY));
            run.history().stream()
                    .filter(progress -> !Double.isNaN(progress.bestCost()))
                    .forEach(progress -> course.put(progress.step(), progress.bestCost()));
            course.tailMap(0L).keySet().forEach(step -> medians.put(step, Double.NaN));
            courses.add(course);
        }
        medians.replaceAll((step, unknown) -> quantile(
                courses.stream()
                        .mapToDouble(course ->
                                Objects.requireNonNull(course.floorEntry(step)).getValue()),
                0.5));
        medians.values().removeIf(median -> !Double.isFinite(median));
        return medians;
    }

    private DoubleStream costs() {
        return runs.stream().mapToDouble(Run::cost).filter(Double::isFinite);
    }

    private static double quantile(DoubleStream values, double fraction) {
        double[] sorted = values.sorted().toArray();
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = fraction * (sorted.length - 1);
        double below = sorted[(int) position];
        return below + (position - Math.floor(position)) * (sorted[(int) Math.ceil(position)] - below);
    }
}
