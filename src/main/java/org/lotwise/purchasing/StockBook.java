package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.WrittenDate;

/**
 * Keeps the stock true as it is counted and goods come in. All stock figures share one date, so a later count or
 * receipt first carries the others forward by their expected use. No order is ever taken as received unasked.
 */
public final class StockBook {
    /**
     * A draft with a count in it.
     *
     * @param warnings of figures that are likely slips, by item
     */
    public record Counted(Draft draft, Map<String, String> warnings) {}

    private StockBook() {}

    public static Optional<LocalDate> date(Draft draft) {
        return WrittenDate.parse(draft.settings().get(Field.STOCK_DATE));
    }

    /** Takes a count of some items, by name. A day before the stock's date counts as that date. */
    public static Draft counted(Draft draft, Map<String, Double> units, LocalDate day) {
        return count(draft, units, day).draft();
    }

    public static Counted count(Draft draft, Map<String, Double> units, LocalDate day) {
        if (units.isEmpty()) {
            return new Counted(draft, Map.of());
        }
        Map<String, String> warnings = new LinkedHashMap<>();
        Draft rolled = rolledForward(draft, day);
        LocalDate counted = date(rolled).orElse(day);
        return new Counted(
                items(rolled, item -> {
                    Double found = units.get(item.get(Field.ITEM_NAME));
                    if (found == null) {
                        return item;
                    }
                    Row row = item.with(Field.STOCK, found).with(Field.STOCK_ESTIMATED, "");
                    // A receipt has noted an earlier count of the same day. The new count replaces that one.
                    return Count.noted(item)
                                    .filter(noted -> noted.day().equals(counted))
                                    .isPresent()
                            ? new Count(counted, found, 0).noteIn(row)
                            : withUse(row, counted, warnings);
                }),
                warnings);
    }

    /** An edit whose changed stock figures are a count of that day, unless it gives their date itself. */
    public static Counted asCount(Draft before, Draft after, LocalDate day) {
        if (!before.settings().get(Field.STOCK_DATE).equals(after.settings().get(Field.STOCK_DATE))
                || before.rows(Table.ITEMS).equals(after.rows(Table.ITEMS))) {
            return new Counted(after, Map.of());
        }
        Map<String, String> old = new HashMap<>();
        before.rows(Table.ITEMS).forEach(item -> old.put(item.get(Field.ITEM_NAME), item.get(Field.STOCK)));
        Map<String, Double> units = new HashMap<>();
        Draft uncounted = items(after, item -> {
            String name = item.get(Field.ITEM_NAME);
            String was = old.getOrDefault(name, "");
            if (!Double.isFinite(item.number(Field.STOCK)) || was.equals(item.get(Field.STOCK))) {
                return item;
            }
            units.put(name, item.number(Field.STOCK));
            return item.with(Field.STOCK, was);
        });
        return count(uncounted, units, day);
    }

    /** The stock as it should be on a later morning, marked as estimates. A stock without a date only gets that one. */
    public static Draft rolledForward(Draft draft, LocalDate day) {
        Optional<LocalDate> date = date(draft);
        if (date.isEmpty()) {
            return draft.settings().get(Field.STOCK_DATE).isEmpty() ? dated(draft, day) : draft;
        }
        if (!date.get().isBefore(day)) {
            return draft;
        }
        ExpectedUse use = ExpectedUse.in(draft);
        return dated(
                items(draft, item -> {
                    // A figure that is missing or wrong stays as it was typed.
                    if (!(item.number(Field.STOCK) >= 0 && item.number(Field.STOCK) <= Row.LARGEST)) {
                        return item;
                    }
                    double left = Math.max(0, item.number(Field.STOCK) - use.of(item, date.get(), day));
                    return Count.latest(item, date)
                            .map(count -> count.noteIn(item))
                            .orElse(item)
                            .with(Field.STOCK, Units.estimate(left))
                            .with(Field.STOCK_ESTIMATED, "true");
                }),
                day);
    }

    /** After an edit that brought in sales, the estimated stocks are worked out again from their counts and those sales. */
    public static Draft reestimated(Draft before, Draft after) {
        Map<String, String> old = new HashMap<>();
        before.rows(Table.ITEMS).forEach(item -> old.put(item.get(Field.ITEM_NAME), item.get(Field.HISTORY)));
        ExpectedUse use = ExpectedUse.in(after);
        return date(after)
                .map(day -> items(
                        after,
                        item -> Count.noted(item)
                                .filter(count -> Count.isEstimate(item)
                                        && !item.get(Field.HISTORY)
                                                .equals(old.getOrDefault(item.get(Field.ITEM_NAME), "")))
                                .map(count -> item.with(
                                        Field.STOCK,
                                        Units.estimate(Math.max(
                                                0,
                                                count.units()
                                                        + count.receivedSince()
                                                        - use.of(item, count.day(), day)))))
                                .orElse(item)))
                .orElse(after);
    }

    /** The latest count of any of the items that was taken on or after a day, and so may include what came then. */
    public static Optional<LocalDate> countSince(Draft draft, Collection<String> names, LocalDate day) {
        Optional<LocalDate> date = date(draft);
        return draft.rows(Table.ITEMS).stream()
                .filter(item -> names.contains(item.get(Field.ITEM_NAME)))
                .flatMap(item -> Count.latest(item, date).stream())
                .map(Count::day)
                .filter(counted -> !counted.isBefore(day))
                .max(Comparator.naturalOrder());
    }

    /** Books goods in. Those that a later count has included already add nothing to the stock. */
    static Draft received(Draft draft, Map<String, Double> units, LocalDate arrived, boolean inLaterCounts) {
        Draft rolled = rolledForward(draft, arrived);
        Optional<LocalDate> date = date(rolled);
        LocalDate now = date.orElse(arrived);
        ExpectedUse use = ExpectedUse.in(rolled);
        return items(rolled, item -> {
            double more = units.getOrDefault(item.get(Field.ITEM_NAME), 0.0);
            if (more == 0) {
                return item;
            }
            Optional<Count> latest = Count.latest(item, date);
            boolean countedSince =
                    latest.filter(count -> !count.day().isBefore(arrived)).isPresent();
            if (countedSince && inLaterCounts) {
                // The goods came between the last two counts, so that period's use was higher by as much.
                return Count.noted(item)
                        .filter(before -> Count.isStockItself(item, date))
                        .map(before -> withUse(before.plus(more).noteIn(item), now, new HashMap<>()))
                        .orElse(item);
            }
            double stock = Count.orZero(item, Field.STOCK);
            if (stock == 0 && !countedSince && arrived.isBefore(now)) {
                // An estimated stock stops at 0, which hides the use since the goods came. So it is worked out from the
                // count.
                double left = latest.map(
                                count -> count.units() + count.receivedSince() - use.of(item, count.day(), arrived))
                        .orElse(0.0);
                stock = Math.min(0, Math.max(0, left) - use.of(item, arrived, now));
            }
            return latest.map(count -> count.plus(more).noteIn(item))
                    .orElse(item)
                    .with(Field.STOCK, Units.estimate(Math.max(0, stock + more)))
                    .with(Field.STOCK_ESTIMATED, latest.isEmpty() || Count.isEstimate(item) ? "true" : "");
        });
    }

    /** The count before, plus what was received, less this count, is what was used. */
    private static Row withUse(Row counted, LocalDate day, Map<String, String> warnings) {
        return Count.noted(counted)
                .filter(before -> before.day().isBefore(day))
                .map(before -> {
                    double found = counted.number(Field.STOCK);
                    HistoryCells.Counted with = HistoryCells.counted(
                            counted,
                            before.day(),
                            day,
                            Units.tidy(before.units() + before.receivedSince() - found),
                            found == 0);
                    with.warning().ifPresent(text -> warnings.put(counted.get(Field.ITEM_NAME), text));
                    return with.row();
                })
                .orElse(counted);
    }

    /** A start that is now past would stand in the way of the new date. */
    private static Draft dated(Draft draft, LocalDate day) {
        boolean pastStart = WrittenDate.parse(draft.settings().get(Field.START_DATE))
                .filter(day::isAfter)
                .isPresent();
        return (pastStart ? draft.withSetting(Field.START_DATE, "") : draft)
                .withSetting(Field.STOCK_DATE, day.toString());
    }

    private static Draft items(Draft draft, UnaryOperator<Row> change) {
        return draft.withRows(
                Table.ITEMS, draft.rows(Table.ITEMS).stream().map(change).toList());
    }
}
