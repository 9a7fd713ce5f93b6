package org.lotwise.purchasing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotwise.model.Event;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/**
 * A draft brought up to a day, as the window does with what it opens: its orders in the book, its stock with a date,
 * and no event that is past.
 *
 * @param notes what the user should be told of that
 */
public record Upkeep(Draft draft, List<String> notes) {
    public static Upkeep of(Draft given, LocalDate today) {
        List<String> notes = new ArrayList<>();
        Draft draft = Migration.of(given);
        if (draft.settings().get(Field.STOCK_DATE).isEmpty() && draft.uses(field -> field == Field.STOCK)) {
            // Without a date of its own, the stock is that of the day on which the orders start.
            LocalDate day =
                    WrittenDate.parse(draft.settings().get(Field.START_DATE)).orElse(today);
            draft = draft.withSetting(Field.STOCK_DATE, day.toString());
            notes.add(Texts.get("stock.dated", WrittenDate.withWeekday(day)));
        }
        LocalDate counted = StockBook.date(draft).filter(today::isAfter).orElse(today);
        List<Row> events = draft.rows(Table.EVENTS).stream()
                .filter(event -> !isPast(event, today, counted))
                .toList();
        int past = draft.rows(Table.EVENTS).size() - events.size();
        if (past > 0) {
            draft = draft.withRows(Table.EVENTS, events);
            notes.add(Texts.get("stock.eventsPast", past));
        }
        return new Upkeep(draft, notes);
    }

    /** A sample whose stock was counted today, with its orders, events and history as far off as they were. */
    public static Draft movedTo(Draft sample, LocalDate today) {
        long days = StockBook.date(sample)
                .map(date -> ChronoUnit.DAYS.between(date, today))
                .orElse(0L);
        Draft moved = sample;
        for (Field field : List.of(Field.STOCK_DATE, Field.OPEN_DATE, Field.EVENT_FROM, Field.EVENT_TO)) {
            moved = moved.withRows(
                    field.table(),
                    moved.rows(field.table()).stream()
                            .map(row -> WrittenDate.parse(row.get(field))
                                    .map(date ->
                                            row.with(field, date.plusDays(days).toString()))
                                    .orElse(row))
                            .toList());
        }
        // By whole weeks, so that the weekdays keep their sales.
        long weeks = Math.floorDiv(days + 6, 7L);
        return moved.withRows(
                Table.ITEMS,
                moved.rows(Table.ITEMS).stream()
                        .map(row -> HistoryCells.of(row)
                                .flatMap(history -> history.movedBy(7 * weeks).before(today))
                                .map(history -> HistoryCells.with(row, history))
                                .orElse(row))
                        .toList());
    }

    /** Extra use stays until the stock has been counted or carried past it. */
    private static boolean isPast(Row event, LocalDate today, LocalDate counted) {
        String kind = event.get(Field.EVENT_KIND);
        boolean use = kind.isEmpty() || kind.equalsIgnoreCase(Event.Kind.USE.id());
        Optional<LocalDate> last = WrittenDate.parse(
                event.get(use && event.get(Field.EVENT_TO).isEmpty() ? Field.EVENT_FROM : Field.EVENT_TO));
        return last.filter(day -> day.isBefore(use ? counted : today)).isPresent();
    }
}
