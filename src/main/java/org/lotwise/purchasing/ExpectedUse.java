package org.lotwise.purchasing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.model.Item;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.schedule.Usage;

/** What a draft's items are expected to use. A draft that is unfinished goes by its yearly demands alone. */
final class ExpectedUse {
    private final Draft draft;
    private @Nullable Map<String, Item> items;

    private ExpectedUse(Draft draft) {
        this.draft = draft;
    }

    /** The draft is reviewed only once a figure is asked for. */
    static ExpectedUse in(Draft draft) {
        return new ExpectedUse(draft);
    }

    /** From one morning to another. */
    double of(Row row, LocalDate from, LocalDate to) {
        if (items == null) {
            items = Review.of(draft).forOrders().stream()
                    .flatMap(instance -> instance.items().stream())
                    .collect(Collectors.toMap(Item::name, Function.identity()));
        }
        Item item = items.get(row.get(Field.ITEM_NAME));
        long days = ChronoUnit.DAYS.between(from, to);
        return item == null
                ? Math.min(Row.LARGEST, Count.orZero(row, Field.DEMAND)) * days / Days.PER_YEAR
                : Usage.over(item, from, days);
    }
}
