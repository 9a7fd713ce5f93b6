package org.lotwise.demand;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Seeded sales around a known mean. */
public final class MadeUpSales {
    public static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    private final Random random;

    public MadeUpSales(long seed) {
        random = new Random(seed);
    }

    /** Poisson counts around each week's mean. */
    public History weekly(int weeks, IntToDoubleFunction mean) {
        return History.ofDays(MONDAY, 7, counts(weeks, mean));
    }

    public History daily(int days, IntToDoubleFunction mean) {
        return History.ofDays(MONDAY, 1, counts(days, mean));
    }

    public double[] counts(int periods, IntToDoubleFunction mean) {
        double[] used = new double[periods];
        Arrays.setAll(used, at -> poisson(mean.applyAsDouble(at)));
        return used;
    }

    public double gaussian() {
        return random.nextGaussian();
    }

    private double poisson(double mean) {
        if (mean > 50) {
            return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
