package org.lotwise.schedule;

import java.time.LocalDate;
import org.lotwise.cost.Days;
import org.lotwise.demand.Forecast;
import org.lotwise.model.Item;

/** How much of an item is used on which days. */
public final class Usage {
    private Usage() {}

    public static double on(Item item, LocalDate date) {
        if (item.outlook().forecast() != null) {
            return over(item, date, 1);
        }
        return item.season().isEmpty()
                ? item.demand() / Days.PER_YEAR
                : inMonth(item, date.getMonthValue()) / date.lengthOfMonth();
    }

    /** On so many days, from a first one. */
    public static double over(Item item, LocalDate first, long days) {
        Forecast forecast = item.outlook().forecast();
        if (forecast != null) {
            return item.demand() * forecast.share(first, days);
        }
        if (item.season().isEmpty()) {
            return item.demand() / Days.PER_YEAR * days;
        }
        LocalDate end = first.plusDays(days);
        return item.demand() * (end.getYear() - first.getYear())
                + (sinceNewYear(item, end) - sinceNewYear(item, first));
    }

    /** For how many days from a first one so many units last. The item must have a demand. */
    public static double daysCovered(Item item, LocalDate first, double units) {
        double years = Math.floor(units / item.demand());
        double left = units - years * item.demand();
        int day = 0;
        while (day < Days.PER_YEAR && on(item, first.plusDays(day)) <= left) {
            left -= on(item, first.plusDays(day++));
        }
        return years * Days.PER_YEAR + day + (day < Days.PER_YEAR ? left / on(item, first.plusDays(day)) : 0);
    }

    private static double sinceNewYear(Item item, LocalDate morning) {
        double used = on(item, morning) * (morning.getDayOfMonth() - 1);
        for (int month = 1; month < morning.getMonthValue(); month++) {
            used += inMonth(item, month);
        }
        return used;
    }

    private static double inMonth(Item item, int month) {
        double sum = 0;
        for (double weight : item.season()) {
            sum += weight;
        }
        return item.demand() * item.season().get(month - 1) / sum;
    }
}
