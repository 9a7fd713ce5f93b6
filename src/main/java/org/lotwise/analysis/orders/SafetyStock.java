package org.lotwise.analysis.orders;

import java.util.List;
import org.lotwise.cost.Days;
import org.lotwise.cost.PricedPlan;

/** The safety stock of periodic review: z·σ·√(lead time + interval), with weeks that vary independently. */
public record SafetyStock(String item, double leadDays, double intervalDays, double units) {
    /** The share of deliveries that arrive before the stock runs out, and its quantile of the normal distribution. */
    public enum ServiceLevel {
        P90(0.90, 1.2816),
        P95(0.95, 1.6449),
        P98(0.98, 2.0537),
        P99(0.99, 2.3263);

        public final double share;
        final double z;

        ServiceLevel(double share, double z) {
            this.share = share;
            this.z = z;
        }
    }

    /**
     * For each item of a plan, with its line's supplier and interval.
     *
     * @param variation the standard deviation of a week's use, as a share of that use
     */
    public static List<SafetyStock> of(PricedPlan plan, double variation, ServiceLevel level) {
        return plan.lines().stream()
                .map(line -> {
                    double lead = line.offer().leadTimeDays();
                    double interval = Days.of(line.cycle());
                    double units = level.z
                            * variation
                            * line.item().demand()
                            * Days.toYears(7)
                            * Math.sqrt((lead + interval) / 7);
                    return new SafetyStock(
                            line.item().name(),
                            lead,
                            interval,
                            units < 10 ? Math.ceil(10 * units) / 10 : Math.ceil(units));
                })
                .toList();
    }
}
