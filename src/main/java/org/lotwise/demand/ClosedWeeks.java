package org.lotwise.demand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the weeks in which the whole business stood still. They say nothing of an open week's use. */
final class ClosedWeeks {
    /** A week without any use is taken for chance unless the odds against it are longer than this. */
    private static final double LEAST_SURPRISE = Math.log(200);

    /** A longer standstill is an off-season, or the end of the business. */
    private static final int LONGEST = 6;

    private ClosedWeeks() {}

    static Set<Integer> of(List<List<Observation>> items) {
        Map<Integer, Double> surprise = new HashMap<>();
        Set<Integer> open = new HashSet<>();
        for (List<Observation> item : items) {
            long idle = item.stream().filter(week -> week.units() == 0).count();
            double chance = (idle + 0.5) / (item.size() + 1);
            for (Observation week : item) {
                if (week.units() > 0) {
                    open.add(week.week());
                } else if (week.weeks() > 0.5 && week.weeks() < 1.5) {
                    surprise.merge(week.week(), -Math.log(chance), Double::sum);
                }
            }
        }
        Set<Integer> idle = new HashSet<>(surprise.keySet());
        idle.removeAll(open);
        Set<Integer> closed = new HashSet<>();
        surprise.forEach((week, odds) -> {
            if (idle.contains(week) && odds > LEAST_SURPRISE && runThrough(week, idle) <= LONGEST) {
                closed.add(week);
            }
        });
        return closed;
    }

    private static int runThrough(int week, Set<Integer> idle) {
        int first = week;
        int last = week;
        while (idle.contains(first - 1)) {
            first--;
        }
        while (idle.contains(last + 1)) {
            last++;
        }
        return last - first + 1;
    }
}
