package org.lotwise.purchasing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.cost.Days;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.schedule.ItemUse;

/** What a draft's items are expected to use. A draft that is unfinished goes by its yearly demands alone. */
public final class ExpectedUse {
    private final Supplier<Optional<Instance>> instance;
    private @Nullable Map<String, ItemUse> items;

    private ExpectedUse(Supplier<Optional<Instance>> instance) {
        this.instance = instance;
    }

    public static ExpectedUse in(Optional<Instance> reviewed) {
        return new ExpectedUse(() -> reviewed);
    }

    /** The draft is reviewed only once a figure is asked for. */
    static ExpectedUse in(Draft draft) {
        return new ExpectedUse(() -> Review.of(draft).forOrders());
    }

    /** From one morning to another; as recorded, for the days that the history has. */
    public double of(Row row, LocalDate from, LocalDate to) {
        if (items == null) {
            items = instance.get()
                    .map(its ->
                            its.items().stream().collect(Collectors.toMap(Item::name, item -> ItemUse.of(its, item))))
                    .orElse(Map.of());
        }
        ItemUse item = items.get(row.get(Field.ITEM_NAME));
        long days = ChronoUnit.DAYS.between(from, to);
        return item == null
                ? Math.min(Row.LARGEST, Count.orZero(row, Field.DEMAND)) * days / Days.PER_YEAR
                : item.past(from, days);
    }
}
