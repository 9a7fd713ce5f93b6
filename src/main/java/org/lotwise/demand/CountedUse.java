package org.lotwise.demand;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotwise.api.Internal;
import org.lotwise.demand.History.Mark;
import org.lotwise.demand.History.Period;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/**
 * What was used between two counts, added to a history.
 *
 * @param expected the units that would have been usual; NaN if nothing says
 */
@Internal
public record CountedUse(Optional<History> history, Verdict verdict, double used, double expected, LocalDate since) {
    /** A figure is doubted only if it is off by this factor, and by more than chance explains. */
    private static final double FAR_FACTOR = 2;

    private static final double FAR_DEVIATIONS = 3;

    /** A figure within this factor of the last weeks' is believed without a forecast, which keeps a large count quick. */
    private static final double NEAR_FACTOR = 1.7;

    private static final int RECENT_DAYS = 56;

    /** Whether the figure can be believed. */
    public enum Verdict {
        PLAUSIBLE,
        /** More is on the shelf than can be there. */
        NEGATIVE,
        FAR_ABOVE,
        FAR_BELOW
    }

    /**
     * Days that a sales export has given already keep their figures, and the count gives the rest. A negative figure is
     * kept too, so that the buyer can see and correct it; the forecast takes it as {@link History#withoutSlips} does.
     *
     * @param typedDemand in units a year, to judge the first counts by; NaN if there is none
     */
    public static CountedUse of(
            Optional<History> before,
            double typedDemand,
            LocalDate lastCount,
            LocalDate today,
            double used,
            boolean ranOut) {
        long days = ChronoUnit.DAYS.between(lastCount, today);
        if (days < 1 || days > History.MOST_DAYS || !(Math.abs(used) <= History.LARGEST)) {
            return new CountedUse(before, Verdict.PLAUSIBLE, used, Double.NaN, lastCount);
        }
        List<Period> exported = new ArrayList<>();
        Optional<History> others = before.flatMap(history -> history.changedSince(lastCount, later -> {
            later.stream()
                    .filter(period -> period.isKnown()
                            && !(period.has(Mark.COUNTED) && period.from().isBefore(today)))
                    .map(period -> endsTheWeekOf(period, lastCount, today) ? period.with(Mark.RAN_OUT, ranOut) : period)
                    .forEach(exported::add);
            return exported;
        }));
        LocalDate from = lastCount;
        double rest = used;
        for (Period period : exported) {
            if (period.holds(from)) {
                rest -= period.used() * ChronoUnit.DAYS.between(from, period.end()) / period.days();
                from = period.end();
            }
        }
        Optional<History> after = others;
        if (from.isBefore(today)) {
            History counted =
                    History.of(List.of(new Period(from, (int) ChronoUnit.DAYS.between(from, today), tidy(rest))
                            .with(Mark.COUNTED, true)
                            .with(Mark.RAN_OUT, ranOut)));
            LocalDate first = from;
            // Exported days within the count's outrank it too.
            History rested = exported.stream().noneMatch(period -> period.end().isAfter(first))
                    ? counted
                    : counted.extendedBy(History.of(exported));
            after = Optional.of(
                    others.map(history -> history.extendedBy(rested)).orElse(rested));
        }
        Optional<History> earlier = others.flatMap(history -> history.before(lastCount));
        double lately =
                days * earlier.map(history -> history.dailyOfLast(RECENT_DAYS)).orElse(Double.NaN);
        if (used >= 0 && used <= NEAR_FACTOR * lately && lately <= NEAR_FACTOR * used) {
            return new CountedUse(after, Verdict.PLAUSIBLE, used, lately, lastCount);
        }
        Optional<Forecast> forecast = earlier.map(
                        history -> Forecaster.of(List.of(history)).get(0))
                .filter(known -> known.weeksSeen() >= 3 || (!(typedDemand > 0) && known.weeksSeen() > 0));
        double expected = forecast.map(known -> known.over(lastCount, days)).orElse(typedDemand * days / 365);
        double deviation = forecast.map(Forecast::variation).orElse(Level.USUAL_VARIATION)
                * expected
                * Math.pow(days / 7.0, Level.SPREAD_POWER - 1);
        return new CountedUse(after, verdict(tidy(used), expected, deviation, ranOut), used, expected, lastCount);
    }

    /** For the buyer, naming the item. */
    public Optional<String> warning(String item) {
        String units = Numbers.rounded(Math.abs(used), 3);
        String usual = Numbers.significant(expected, 2);
        return switch (verdict) {
            case PLAUSIBLE -> Optional.empty();
            case NEGATIVE -> Optional.of(Texts.get("demand.count.negative", item, units, since));
            case FAR_ABOVE -> Optional.of(Texts.get("demand.count.high", item, units, since, usual));
            case FAR_BELOW -> Optional.of(Texts.get("demand.count.low", item, units, since, usual));
        };
    }

    /** An empty shelf has cut the sales of its last days short, too. */
    private static boolean endsTheWeekOf(Period period, LocalDate lastCount, LocalDate today) {
        return !period.from().isBefore(lastCount)
                && period.from().isBefore(today)
                && period.end().plusWeeks(1).isAfter(today);
    }

    private static Verdict verdict(double used, double expected, double deviation, boolean ranOut) {
        if (used < 0) {
            return Verdict.NEGATIVE;
        }
        double chance = FAR_DEVIATIONS * Math.max(deviation, Math.sqrt(expected + 1));
        if (used > FAR_FACTOR * expected && used > expected + chance) {
            return Verdict.FAR_ABOVE;
        }
        // Use cannot fall below nothing, so it strays less far downwards.
        return !ranOut && used < expected / FAR_FACTOR && used < expected - chance * 2 / 3
                ? Verdict.FAR_BELOW
                : Verdict.PLAUSIBLE;
    }

    /** Without the noise of binary arithmetic. */
    private static double tidy(double units) {
        return BigDecimal.valueOf(units).setScale(6, RoundingMode.HALF_UP).doubleValue();
    }
}
