package org.lotwise.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.lotwise.demand.History;
import org.lotwise.model.Event;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;

/**
 * How much of an item is used on which days, and how much that varies. The dated orders read both here and nowhere else.
 * Regular use varies; the extra use of an event is taken as certain.
 */
public final class ItemUse {
    /** Even a whole year's use in a single week has a variation of only 7. A higher one is taken as this. */
    public static final double MOST_VARIATION = 8;

    private final Item item;
    private final double variation;
    private final List<Event> extras;

    private ItemUse(Item item, double variation, List<Event> extras) {
        this.item = item;
        this.variation = variation;
        this.extras = extras;
    }

    public static ItemUse of(Instance instance, Item item) {
        return new ItemUse(
                item,
                Math.min(MOST_VARIATION, instance.outlook().variationOf(item)),
                instance.outlook().events().stream()
                        .filter(event ->
                                event.kind() == Event.Kind.USE && event.item().equals(item.name()))
                        .toList());
    }

    /** Without any event. */
    static ItemUse of(Item item) {
        return new ItemUse(item, 0, List.of());
    }

    public Item item() {
        return item;
    }

    /** The regular use of a year. */
    public double yearly() {
        return item.demand();
    }

    /** The standard deviation of a week's regular use, as a share of that use. */
    public double variation() {
        return variation;
    }

    public double regularOn(LocalDate date) {
        return Usage.on(item, date);
    }

    /** On so many days, from a first one. */
    public double regularOver(LocalDate first, long days) {
        return Usage.over(item, first, days);
    }

    /** The events of extra use. */
    public List<Event> extras() {
        return extras;
    }

    public double on(LocalDate date) {
        return regularOn(date) + extraOver(date, 1);
    }

    public double over(LocalDate first, long days) {
        return regularOver(first, days) + extraOver(first, days);
    }

    /** On days that are past: what the history has recorded, and the expected use for the days that it lacks. */
    public double past(LocalDate first, long days) {
        double use = over(first, days);
        History history = item.outlook().history();
        LocalDate end = first.plusDays(days);
        for (int at = history == null ? -1 : history.size() - 1; history != null && at >= 0; at--) {
            History.Period period = history.period(at);
            if (!period.end().isAfter(first)) {
                break;
            }
            LocalDate from = Collections.max(List.of(first, period.from()));
            long shared = ChronoUnit.DAYS.between(from, Collections.min(List.of(end, period.end())));
            if (shared > 0 && period.isKnown()) {
                // A job is often not among the sales, so its days use at least what it took.
                double recorded = period.used() * shared / period.days();
                double extra = extraOver(from, shared);
                use += (extra > 0 ? Math.max(extra, recorded) : recorded) - over(from, shared);
            }
        }
        return use;
    }

    public double extraOver(LocalDate first, long days) {
        double extra = 0;
        for (Event event : extras) {
            long from = Objects.requireNonNull(event.from()).toEpochDay();
            long end = Objects.requireNonNull(event.lastDay()).toEpochDay() + 1;
            long shared = Math.min(end, first.toEpochDay() + days) - Math.max(from, first.toEpochDay());
            extra += event.quantity() * Math.max(0, shared) / (end - from);
        }
        return extra;
    }
}
