package org.lotwise.solver.exact.fees;

import java.util.Arrays;
import org.lotwise.solver.exact.search.WorkBudget;

/**
 * Facility location, at one end of a range of cycles and at given prices of the limits. A facility is a supplier with a
 * g; each supplier opens at most one, and each item is bought at one that is open. Costs are counted from each item's
 * least, so that they are small.
 */
final class LocationProblem {
    private static final int PATIENCE = 5;

    /** Facilities are numbered supplier by supplier. */
    private final int[] firstFacility;

    private final int[] supplierOf;
    private final double[] opening;

    /** The cost of all else: the major cost and each item's least, less the credit for the limits. */
    private final double base;

    // For each item, the facilities that could serve it and its excess cost there, the least first.
    private final int[][] facilities;
    private final double[][] excess;
    private final double room;
    private final double[] value;
    private final int[] chosen;

    /**
     * @param costs for each facility and item; infinite where it does not serve it, and none for a supplier's staying away
     * @param cutoff what would by itself lift the cost to this is left out
     */
    LocationProblem(
            int[] firstFacility, double[] opening, double[][] costs, int items, double constant, double cutoff) {
        this.firstFacility = firstFacility;
        this.opening = opening;
        supplierOf = new int[opening.length];
        for (int supplier = 0; supplier + 1 < firstFacility.length; supplier++) {
            Arrays.fill(supplierOf, firstFacility[supplier], firstFacility[supplier + 1], supplier);
        }
        double[] least = new double[items];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (double[] its : costs) {
            for (int item = 0; item < its.length; item++) {
                least[item] = Math.min(least[item], its[item]);
            }
        }
        base = constant + Arrays.stream(least).sum();
        room = cutoff - base;
        facilities = new int[items][];
        excess = new double[items][];
        long[] keys = new long[opening.length];
        for (int item = 0; item < items; item++) {
            int count = 0;
            for (int facility = 0; facility < opening.length && room > 0; facility++) {
                if (costs[facility].length > 0 && costs[facility][item] - least[item] < room) {
                    // The bits of a non-negative float sort as its value does. Rounding the cost down to a float can
                    // only weaken the bound.
                    keys[count++] = (long) Float.floatToRawIntBits(
                                            Math.max(0, Math.nextDown((float) (costs[facility][item] - least[item]))))
                                    << Integer.SIZE
                            | facility;
                }
            }
            Arrays.sort(keys, 0, count);
            facilities[item] = new int[count];
            excess[item] = new double[count];
            for (int at = 0; at < count; at++) {
                facilities[item][at] = (int) keys[at];
                excess[item][at] = Float.intBitsToFloat((int) (keys[at] >> Integer.SIZE));
            }
        }
        value = new double[opening.length];
        chosen = new int[firstFacility.length - 1];
    }

    /** Raises the bound by subgradient steps on the items' dual prices, which it changes in place. Returns the bound. */
    double ascend(double[] duals, double target, int iterations, WorkBudget work) {
        if (!(room > 0)) {
            return base;
        }
        double[] trial = duals.clone();
        double[] direction = new double[duals.length];
        double best = Double.NEGATIVE_INFINITY;
        double factor = 0.5;
        for (int i = 0, failures = 0;
                i < iterations && best < base + room && factor > 1e-3 && !work.mustStopAfter(duals.length * 10);
                i++) {
            double bound = evaluate(trial);
            work.spend(duals.length / 4);
            if (bound > best) {
                best = bound;
                System.arraycopy(trial, 0, duals, 0, duals.length);
                factor = Math.min(2, factor * 1.2);
                failures = 0;
            } else if (++failures == PATIENCE) {
                factor /= 2;
                failures = 0;
            }
            double length = 0;
            for (int item = 0; item < duals.length; item++) {
                direction[item] +=
                        Math.max(0.2, 1.0 / (i + 1)) * (1 - timesBought(item, trial[item]) - direction[item]);
                length += duals[item] > 0 || direction[item] > 0 ? direction[item] * direction[item] : 0;
            }
            if (length < 1e-9 || best >= target) {
                break;
            }
            for (int item = 0; item < duals.length; item++) {
                trial[item] =
                        Math.max(0, Math.min(room, duals[item] + factor * (target - best) / length * direction[item]));
            }
        }
        return best;
    }

    /** For each facility, a bound on the plans that open it, and so buy at least one item there. */
    double[] boundsWith(double[] duals) {
        double[] bounds = new double[opening.length];
        if (!(room > 0)) {
            Arrays.fill(bounds, base);
            return bounds;
        }
        double bound = evaluate(duals);
        double[] first = new double[opening.length];
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        for (int item = 0; item < duals.length; item++) {
            for (int at = 0; at < facilities[item].length; at++) {
                first[facilities[item][at]] = Math.min(
                        first[facilities[item][at]], Math.max(0, excess[item][at] - Math.min(duals[item], room)));
            }
        }
        for (int facility = 0; facility < bounds.length; facility++) {
            bounds[facility] = bound
                    - value[chosen[supplierOf[facility]]]
                    + value[facility]
                    + (opening[facility] > 0 ? first[facility] : 0);
        }
        return bounds;
    }

    /** A facility for each supplier, and what they cost. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Choice(int[] facilities, double cost) {}

    /** From the relaxation's choice, lets one supplier after another take its best facility given the others'. */
    Choice descend(double[] duals) {
        evaluate(duals);
        int[] open = chosen.clone();
        double cost = Double.POSITIVE_INFINITY;
        for (int turn = 0, unchanged = 0; unchanged < open.length && turn < 6 * open.length; turn++) {
            int supplier = turn % open.length;
            double total = base + gains(open, supplier);
            int best = open[supplier];
            for (int facility = firstFacility[supplier]; facility < firstFacility[supplier + 1]; facility++) {
                best = value[facility] < value[best] ? facility : best;
            }
            unchanged = best == open[supplier] ? unchanged + 1 : 1;
            open[supplier] = best;
            cost = total + value[best];
        }
        return new Choice(open, cost);
    }

    /** Returns the cost without a supplier, and leaves in the values what each of its facilities would add. */
    private double gains(int[] open, int supplier) {
        System.arraycopy(opening, 0, value, 0, value.length);
        double total = 0;
        for (int other = 0; other < open.length; other++) {
            total += other == supplier ? 0 : opening[open[other]];
        }
        for (int item = 0; item < facilities.length; item++) {
            int[] its = facilities[item];
            int served = 0;
            while (served < its.length
                    && (supplierOf[its[served]] == supplier || open[supplierOf[its[served]]] != its[served])) {
                served++;
            }
            double cost = served < its.length ? excess[item][served] : Math.max(0, room);
            total += cost;
            for (int at = 0; at < served; at++) {
                value[its[at]] -= cost - excess[item][at];
            }
        }
        return total;
    }

    private double evaluate(double[] duals) {
        System.arraycopy(opening, 0, value, 0, value.length);
        double bound = base;
        for (int item = 0; item < duals.length; item++) {
            // A dual price is capped: a higher one would need the facilities that were left out for being too dear.
            double dual = Math.min(duals[item], room);
            bound += dual;
            for (int at = 0; at < excess[item].length && excess[item][at] < dual; at++) {
                value[facilities[item][at]] -= dual - excess[item][at];
            }
        }
        for (int supplier = 0; supplier < chosen.length; supplier++) {
            chosen[supplier] = firstFacility[supplier];
            for (int facility = firstFacility[supplier] + 1; facility < firstFacility[supplier + 1]; facility++) {
                chosen[supplier] = value[facility] < value[chosen[supplier]] ? facility : chosen[supplier];
            }
            bound += value[chosen[supplier]];
        }
        return bound;
    }

    private int timesBought(int item, double dual) {
        int times = 0;
        for (int at = 0; at < excess[item].length && excess[item][at] <= dual; at++) {
            int facility = facilities[item][at];
            if (chosen[supplierOf[facility]] == facility) {
                // On a tie, the item is bought here only if no other facility has bought it, which keeps the
                // subgradient small.
                times += excess[item][at] < dual || times == 0 ? 1 : 0;
            }
        }
        return times;
    }
}
