package org.lotwise.schedule.bound;

import org.lotwise.schedule.lotsizing.Lattice;

/**
 * Barahona and Anbil's volume algorithm: subgradient ascent along a running average of the subgradients. The same
 * average of the visits tends to the relaxation's fractional solution. Not thread-safe.
 */
final class VolumeAlgorithm {
    // The step, as a share of the one that would reach the target. It shrinks after so many failures in a row.
    private static final double FIRST_STEP = 0.08;
    private static final double GROWTH = 1.3;
    private static final double CAUTIOUS_GROWTH = 1.03;
    private static final double SHRINKING = 0.66;
    private static final int PATIENCE = 4;
    private static final double LONGEST_STEP = 2;
    private static final double SHORTEST_STEP = 2e-4;

    // The most weight of a new subgradient in the average.
    private static final double FIRST_WEIGHT = 0.15;
    private static final double WEIGHT_SHRINKING = 0.75;
    private static final double LAST_WEIGHT = 0.02;

    /** For each visit, then each day, the share of the averaged solutions in which it is open; and free. */
    final double[] open;

    final double[] free;
    final Fixings fixings;
    private final ScheduleRelaxation relaxation;
    private final Lattice lattice;
    private final float[] direction;
    private final float[] gradient;
    private float[] best;
    private float[] trial;
    private double bound = Double.NEGATIVE_INFINITY;
    private double stepFactor = FIRST_STEP;
    private double mostWeight = FIRST_WEIGHT;
    private int failures;
    private int iterations;
    private boolean stationary;

    VolumeAlgorithm(ScheduleRelaxation relaxation, Fixings fixings, float[] start, Lattice lattice) {
        this.relaxation = relaxation;
        this.fixings = fixings;
        this.lattice = lattice;
        best = start.clone();
        trial = start.clone();
        direction = new float[start.length];
        gradient = new float[start.length];
        open = new double[relaxation.chosen.length];
        free = new double[open.length];
    }

    double bound() {
        return bound;
    }

    /** The multipliers of the bound. The array is its own, and changes with the next iteration. */
    float[] best() {
        return best;
    }

    VisitShares shares() {
        return new VisitShares(open.clone(), free.clone());
    }

    boolean settled() {
        return stationary || stepFactor < SHORTEST_STEP || bound == Double.POSITIVE_INFINITY;
    }

    /** One step towards a target, which is a cost that the bound cannot pass. */
    void iterate(double target) {
        if (bound > Double.NEGATIVE_INFINITY) {
            double length = 0;
            for (int i = 0; i < best.length; i++) {
                length += best[i] > 0 || direction[i] > 0 ? direction[i] * direction[i] : 0;
            }
            stationary = length < 1e-12;
            float step = stationary ? 0 : (float) (stepFactor * Math.max(0, target - bound) / length);
            for (int i = 0; i < best.length; i++) {
                float moved = best[i] + step * direction[i];
                trial[i] = moved > 0 ? moved : 0;
            }
        }
        double value = relaxation.evaluate(trial, fixings, lattice, gradient);
        if (Double.isNaN(value)) {
            return;
        }
        relaxation.effort.spend(4L * best.length);
        double agreement = average();
        if (value > bound) {
            bound = value;
            float[] spare = best;
            best = trial;
            trial = spare;
            failures = 0;
            stepFactor = Math.min(LONGEST_STEP, stepFactor * (agreement >= 0 ? GROWTH : CAUTIOUS_GROWTH));
        } else if (++failures >= PATIENCE) {
            failures = 0;
            stepFactor *= SHRINKING;
            mostWeight = Math.max(LAST_WEIGHT, mostWeight * WEIGHT_SHRINKING);
        }
    }

    /** Takes the new subgradient into the average with the weight that makes that shortest, within bounds. */
    private double average() {
        double newNew = 0;
        double newOld = 0;
        double oldOld = 0;
        for (int i = 0; i < best.length; i++) {
            if (best[i] > 0 || direction[i] > 0 || gradient[i] > 0) {
                newNew += gradient[i] * gradient[i];
                newOld += gradient[i] * direction[i];
                oldOld += direction[i] * direction[i];
            }
        }
        double shortest = (oldOld - newOld) / Math.max(1e-30, newNew - 2 * newOld + oldOld);
        float weight = (float) Math.max(1.0 / ++iterations, Math.max(mostWeight / 4, Math.min(mostWeight, shortest)));
        for (int i = 0; i < best.length; i++) {
            float mixed = direction[i] + weight * (gradient[i] - direction[i]);
            // Numbers that fade away would become denormal, and those are slow.
            direction[i] = Math.abs(mixed) < 1e-9f ? 0 : mixed;
        }
        for (int i = 0; i < open.length; i++) {
            open[i] += weight * ((relaxation.chosen[i] == Fixings.CLOSED ? 0 : 1) - open[i]);
            free[i] += weight * ((relaxation.chosen[i] == Fixings.FREE ? 1 : 0) - free[i]);
        }
        return newOld;
    }
}
