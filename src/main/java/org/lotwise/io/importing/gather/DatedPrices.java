package org.lotwise.io.importing.gather;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.Event;
import org.lotwise.model.Limit;
import org.lotwise.model.OfferKey;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** Sorts the dated prices of an offer into the one that lasts, which it keeps, and the others, which become events. */
public final class DatedPrices {
    /** A lower price that ends within this time is a promotion, and no new list. */
    private static final int PROMOTION_DAYS = 92;

    private final LocalDate today;
    private final List<Price> prices;

    /** The first and the last day on which a price holds. */
    public record Days(LocalDate since, LocalDate until) {
        public static final Days ALWAYS = new Days(LocalDate.MIN, LocalDate.MAX);
    }

    record Price(Row row, Days days, SourceRow origin) {}

    DatedPrices(LocalDate today, List<Price> prices) {
        this.today = today;
        this.prices = prices;
    }

    /** Whether a day lies within the time that orders can be planned for. */
    public static boolean isNear(LocalDate day, LocalDate today) {
        return !day.isBefore(today) && day.isBefore(today.plusDays(Limit.HORIZON_DAYS.most()));
    }

    /** Whether the open file's price is the one that these start from, or go back to. */
    boolean relyOn(List<Row> open) {
        List<Price> now = on(today);
        LocalDate until = now.stream()
                .map(price -> price.days().until())
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        return now.isEmpty()
                || (until.isBefore(today.plusDays(PROMOTION_DAYS))
                        && on(until.plusDays(1)).isEmpty()
                        && first(now) < firstOf(open.stream()));
    }

    /** Today's breaks, unless they end soon and others follow. None if no price holds today. */
    List<Price> lasting() {
        List<Price> now = on(today);
        LocalDate until = now.stream()
                .map(price -> price.days().until())
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        List<Price> next = isNear(until, today) && until.isBefore(today.plusDays(PROMOTION_DAYS))
                ? on(until.plusDays(1))
                : List.of();
        return next.isEmpty() ? now : next;
    }

    /** One for each stretch of days with another price. An event moves every break as it does the first. */
    List<Row> events(OfferKey key) {
        double base = first(lasting());
        List<LocalDate> starts = Stream.concat(
                        Stream.of(today),
                        prices.stream()
                                .map(Price::days)
                                .flatMap(days -> Stream.of(
                                        days.since(),
                                        isNear(days.until(), today)
                                                ? days.until().plusDays(1)
                                                : today)))
                .filter(day -> isNear(day, today))
                .distinct()
                .sorted()
                .toList();
        List<Row> events = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            double price = first(on(starts.get(i)));
            if (price > 0 && base > 0 && price != base) {
                events.add(Row.empty(Table.EVENTS)
                        .with(Field.EVENT_KIND, Event.Kind.PRICE.id())
                        .with(Field.EVENT_ITEM, key.item())
                        .with(Field.EVENT_SUPPLIER, key.supplier())
                        .with(Field.EVENT_FROM, i == 0 ? "" : starts.get(i).toString())
                        .with(
                                Field.EVENT_TO,
                                i + 1 == starts.size()
                                        ? ""
                                        : starts.get(i + 1).minusDays(1).toString())
                        .with(Field.EVENT_CHANGE, new BigDecimal(price / base - 1, new MathContext(10)).doubleValue()));
            }
        }
        return events;
    }

    /** Of two prices for one quantity, the later start wins, and then the earlier end. */
    private List<Price> on(LocalDate day) {
        List<Price> holding = prices.stream()
                .filter(price -> !price.days().since().isAfter(day)
                        && !price.days().until().isBefore(day))
                .toList();
        Comparator<Days> precedence =
                Comparator.comparing(Days::since).thenComparing(Days::until, Comparator.reverseOrder());
        Map<String, Days> winners = holding.stream()
                .collect(Collectors.toMap(
                        price -> price.row().get(Field.FROM), Price::days, BinaryOperator.maxBy(precedence)));
        return holding.stream()
                .filter(price -> price.days().equals(winners.get(price.row().get(Field.FROM))))
                .toList();
    }

    private static double first(List<Price> ladder) {
        return firstOf(ladder.stream().map(Price::row));
    }

    private static double firstOf(Stream<Row> ladder) {
        return ladder.min(Comparator.comparingDouble(row -> row.number(Field.FROM)))
                .map(row -> row.number(Field.PRICE))
                .orElse(Double.NaN);
    }
}
