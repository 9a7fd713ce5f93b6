package org.lotwise.schedule;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;

/**
 * A gamma variable Z, shifted and scaled to a mean of 0 and a standard deviation of 1: the shape in which use strays
 * from its plan. Immutable.
 */
public final class StandardGamma {
    /** Shapes come from a grid with this ratio between coefficients of variation, so that items share their tables. */
    private static final double GRID = 1.05;

    private static final double LEAST_VARIATION = 0.02;
    private static final double MOST_VARIATION = 5;

    /** The table's points for each standard deviation. */
    private static final int RESOLUTION = 64;

    /** The loss function is lowered by this, so that it ends. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final Map<Long, StandardGamma> TABLES = new ConcurrentHashMap<>();

    private final double shape;
    private final double[] loss;

    private StandardGamma(double variation) {
        shape = 1 / (variation * variation);
        DoubleStream.Builder points = DoubleStream.builder();
        double value = 1;
        for (int i = 0; value > 0; i++) {
            double z = (double) i / RESOLUTION;
            double at = shape + z * Math.sqrt(shape);
            value = Math.max(0, density(at) / Math.sqrt(shape) - z * chanceAbove(z) - NEGLIGIBLE);
            points.add(value);
        }
        loss = points.build().toArray();
    }

    /** The one that is as skewed as a gamma variable with about this coefficient of variation. */
    public static StandardGamma of(double variation) {
        double within = Math.max(LEAST_VARIATION, Math.min(MOST_VARIATION, variation));
        return TABLES.computeIfAbsent(
                Math.round(StrictMath.log(within) / StrictMath.log(GRID)),
                step -> new StandardGamma(StrictMath.pow(GRID, (double) step)));
    }

    /** E[(deviation × Z − stock)⁺], for a stock of 0 or more. It is convex, and falls to 0. */
    public double loss(double deviation, double stock) {
        double at = stock / deviation * RESOLUTION;
        if (!(at < loss.length - 1)) {
            return 0;
        }
        int below = (int) at;
        return deviation * (loss[below] + (at - below) * (loss[below + 1] - loss[below]));
    }

    /** From so many standard deviations on there is no loss. */
    public double reach() {
        return (loss.length - 1.0) / RESOLUTION;
    }

    /** The least z of 0 or more at which a standard deviation more saves less than so much loss. */
    public double flatterThan(double slope) {
        int at = 0;
        while (at + 1 < loss.length && (loss[at] - loss[at + 1]) * RESOLUTION > slope) {
            at++;
        }
        return (double) at / RESOLUTION;
    }

    /** P(Z > z), by the series of the incomplete gamma function, or past the mean by its continued fraction. */
    public double chanceAbove(double z) {
        double at = shape + z * Math.sqrt(shape);
        if (at <= 0 || at == Double.POSITIVE_INFINITY) {
            return at <= 0 ? 1 : 0;
        }
        if (at < shape + 1) {
            double sum = 0;
            double term = 1 / shape;
            for (int n = 1; term > 1e-16 * sum; n++) {
                sum += term;
                term *= at / (shape + n);
            }
            return Math.max(0, 1 - sum * density(at));
        }
        double fraction = 0;
        for (int n = 60 + (int) (4 * Math.sqrt(shape)); n > 0; n--) {
            fraction = n * (n - shape) / (at + 2 * n + 1 - shape - fraction);
        }
        return density(at) / (at + 1 - shape - fraction);
    }

    /** The z that Z stays below with a given chance. */
    public double quantile(double chance) {
        double low = -Math.sqrt(shape);
        double high = reach();
        for (int i = 0; i < 40; i++) {
            double middle = (low + high) / 2;
            if (1 - chanceAbove(middle) < chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** xᵏ e⁻ˣ / Γ(k), for the shape k. */
    private double density(double x) {
        return StrictMath.exp(shape * StrictMath.log(x) - x - logGamma(shape));
    }

    /** Stirling's series, after moving the argument up to where that is exact enough. */
    private static double logGamma(double of) {
        double x = of;
        double product = 1;
        while (x < 12) {
            product *= x++;
        }
        double inverse = 1 / (x * x);
        return (x - 0.5) * StrictMath.log(x)
                - x
                + StrictMath.log(Math.sqrt(2 * Math.PI) / product)
                + (1.0 / 12 - inverse * (1.0 / 360 - inverse / 1260)) / x;
    }
}
