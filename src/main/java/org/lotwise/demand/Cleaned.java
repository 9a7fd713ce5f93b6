package org.lotwise.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lotwise.demand.Forecast.OneOff;
import org.lotwise.demand.Forecast.Status;

/**
 * An item's observations without what would mislead a forecast: the time before it was sold, periods
 * that an empty shelf cut short, and the excess of one-off orders.
 */
record Cleaned(List<Observation> observations, Status status, List<OneOff> oneOffs) {
    /** A spell without use is taken for chance unless it is less likely than this: before the first use, and after the last. */
    private static final double CHANCE_AT_START = 0.01;

    private static final double CHANCE_AT_END = 0.0002;

    private static final int WEEKS_TO_STOP = 8;
    private static final int LONGEST_SHORT_SEASON = 13;
    private static final int LONGEST_SEASON = 39;
    private static final double ONE_OFF_FACTOR = 3;

    /** Up to this multiple of the mean no period can be a one-off, which spares most items the search. */
    private static final double NEAR_THE_MEAN = 2;

    static Cleaned of(List<Observation> all) {
        List<Observation> open = withoutCutShort(all);
        int first = 0;
        while (first < open.size() && open.get(first).units() == 0) {
            first++;
        }
        if (first == open.size()) {
            return new Cleaned(open, open.isEmpty() ? Status.UNKNOWN : Status.NEVER_USED, List.of());
        }
        int end = open.size();
        while (open.get(end - 1).units() == 0) {
            end--;
        }
        List<Observation> active = open.subList(first, end);
        List<Observation> since = open.subList(end, open.size());
        boolean startedLate = chanceOf(open.subList(0, first), active) < CHANCE_AT_START;
        boolean paused = weeksOf(since) >= WEEKS_TO_STOP && chanceOf(since, busyPart(active)) < CHANCE_AT_END;
        Status status = !paused
                ? Status.IN_USE
                : isOffSeason(open, active, since, startedLate) ? Status.OFF_SEASON : Status.STOPPED;
        boolean isNew = startedLate && status == Status.IN_USE;
        List<Observation> kept = new ArrayList<>(isNew ? open.subList(first, open.size()) : open);
        List<OneOff> oneOffs = cutOneOffs(kept);
        return new Cleaned(kept, status, oneOffs);
    }

    /** A period that ran out is kept only if it shows more demand than usual even so. */
    private static List<Observation> withoutCutShort(List<Observation> all) {
        List<Observation> whole = all.stream().filter(week -> !week.ranOut()).toList();
        if (whole.size() == all.size()) {
            return all;
        }
        List<Observation> kept = new ArrayList<>();
        int before = 0;
        for (Observation week : all) {
            if (!week.ranOut()) {
                before++;
                kept.add(week);
                continue;
            }
            List<Observation> usual = whole.isEmpty() ? all : whole;
            double least = Observation.meanRate(usual);
            for (int reach = 1; reach < 2 * whole.size(); reach *= 2) {
                least = Math.max(
                        least,
                        Observation.meanRate(
                                whole.subList(Math.max(0, before - reach), Math.min(whole.size(), before + reach))));
            }
            if (week.rate() >= least * (1 - 1e-9) && week.units() > 0) {
                kept.add(week);
            }
        }
        return kept;
    }

    /** The chance of so long a spell without use, given how often the item went unused at other times. */
    private static double chanceOf(List<Observation> spell, List<Observation> others) {
        long idle = others.stream().filter(week -> week.units() == 0).count();
        // Both ends of the others have use by their choice, so one of them is not counted.
        double busy = others.size() - idle - 0.5;
        double length = weeksOf(spell) / (weeksOf(others) / others.size());
        double chance = 1;
        for (int period = 0; period + 0.5 < length; period++) {
            chance *= (idle + 0.5 + period) / (idle + 0.5 + busy + period);
        }
        // A few weeks of sales tell little of their own rate of gaps, but their size and their days with a sale do.
        double sales = Math.max(others.size() - 1.0, Observation.sum(others, Observation::sales) - 2);
        double bySize = idle == 0 ? Math.exp(-Math.min(sales, Observation.meanRate(others)) * length / 2) : 1;
        return Math.min(chance, bySize);
    }

    /** Without earlier off-seasons, whose idle weeks would make any pause look usual. */
    private static List<Observation> busyPart(List<Observation> active) {
        int first = active.size() - 1;
        while (first > 0 && active.get(first - 1).units() > 0) {
            first--;
        }
        List<Observation> lastRun = active.subList(first, active.size());
        return weeksOf(lastRun) >= WEEKS_TO_STOP ? lastRun : active;
    }

    /** Whether the item paused in the same weeks a year before, or else has had one spell that looks like a season. */
    private static boolean isOffSeason(
            List<Observation> all, List<Observation> active, List<Observation> since, boolean startedLate) {
        int now = all.get(all.size() - 1).week();
        int paused = since.get(0).week();
        if (now - all.get(0).week() + 3 < Weeks.A_YEAR || now - paused >= Weeks.A_YEAR) {
            return false;
        }
        // A season may come or go a few weeks later than the last did.
        List<Observation> yearBefore = all.stream()
                .filter(week -> week.week() + Weeks.A_YEAR >= paused + 2 && week.week() + Weeks.A_YEAR <= now - 3)
                .toList();
        if (!yearBefore.isEmpty() && Observation.meanRate(yearBefore) > Observation.meanRate(busyPart(active)) / 5) {
            return false;
        }
        int spell = paused - active.get(0).week();
        return spell > Weeks.A_YEAR || spell <= (startedLate ? LONGEST_SEASON : LONGEST_SHORT_SEASON);
    }

    /**
     * Cuts each period that is far above all like it down to the largest of those. A peak that lasts, or that came at
     * the same time in another year, is a season and stays.
     */
    private static List<OneOff> cutOneOffs(List<Observation> all) {
        double[] rates = all.stream()
                .filter(week -> week.units() > 0)
                .mapToDouble(week -> week.units() / Math.max(1, week.weeks()))
                .toArray();
        if (rates.length < 3) {
            return List.of();
        }
        double mean = Arrays.stream(rates).average().orElseThrow();
        if (Arrays.stream(rates).noneMatch(rate -> rate > NEAR_THE_MEAN * mean)) {
            return List.of();
        }
        Arrays.sort(rates);
        double high = rates[rates.length - 2 - rates.length / 26];
        // Among a few figures, a large one is less surprising.
        double factor = ONE_OFF_FACTOR * (1 + 2.0 / rates.length);
        List<OneOff> found = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            Observation week = all.get(at);
            double length = Math.max(1, week.weeks());
            if (week.units() <= factor * high * length) {
                continue;
            }
            double like = high;
            for (int other = 0; other < all.size(); other++) {
                int apart = Math.abs(all.get(other).week() - week.week());
                if (Math.abs(other - at) == 1 || (apart > 2 && Weeks.phase(apart + 2) <= 4)) {
                    like = Math.max(
                            like,
                            all.get(other).units() / Math.max(1, all.get(other).weeks()));
                }
            }
            if (week.units() > factor * like * length) {
                double usual = like * week.weeks();
                found.add(new OneOff(LocalDate.ofEpochDay(week.start()), week.units(), usual));
                all.set(at, week.withUnits(usual));
            }
        }
        return found;
    }

    private static double weeksOf(List<Observation> observations) {
        return Observation.sum(observations, Observation::weeks);
    }
}
