package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;

/** A schedule's first lines, kept in the document so that next week's planning can hold on to them. */
public final class SuggestedLines {
    private static final int DAYS = 2 * Replanning.NEAR_DAYS;
    private static final int MOST_LINES = 5_000;

    private SuggestedLines() {}

    public static Draft remembered(Draft draft, PricedSchedule schedule) {
        LocalDate end = schedule.model().horizon().date(DAYS);
        return draft.withRows(
                Table.SUGGESTED_LINES,
                schedule.lines()
                        .filter(line -> line.orderDate().isBefore(end))
                        .sorted(Comparator.comparing(PricedOrderLine::orderDate))
                        .limit(MOST_LINES)
                        .map(line -> row(line.line()))
                        .toList());
    }

    public static List<OrderLine> of(Instance instance) {
        return instance.purchasing().suggestedLines().stream()
                .map(line -> new OrderLine(line.date(), line.item(), line.supplier(), Math.round(line.packs())))
                .toList();
    }

    static Row row(OrderLine line) {
        return Row.empty(Table.SUGGESTED_LINES)
                .with(Field.SUGGESTED_ITEM, line.item())
                .with(Field.SUGGESTED_SUPPLIER, line.supplier())
                .with(Field.SUGGESTED_DATE, line.delivery().toString())
                .with(Field.SUGGESTED_PACKS, (double) line.packs());
    }
}
