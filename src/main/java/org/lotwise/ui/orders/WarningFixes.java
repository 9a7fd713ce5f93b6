package org.lotwise.ui.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.schedule.Lookahead;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;

/** What one click can do about a warning: make the edit, or go to where it is made. */
final class WarningFixes {
    record Fix(String label, Runnable action) {}

    private final Workspace workspace;
    private final Document document;

    WarningFixes(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
    }

    Optional<Fix> of(ScheduleWarning warning) {
        return switch (warning.kind()) {
            case NOT_WORTH_STOCKING -> fix("orders.fix.stock", () -> stockAnyway(warning.item()));
            case HORIZON_TOO_SHORT -> fix("orders.fix.horizon", this::lookFurther);
            case SPARE_NOT_PLANNED ->
                fix("stock.price", () -> document.edit(UsualOutlook.priced(document.draft()), null));
            case NO_OFFER -> fix("orders.fix.offer", () -> workspace.reveal(new Cell(Field.SUPPLIER_NAME, 0)));
            case GAP ->
                fix("orders.fix.cost", () -> workspace.reveal(new Cell(Field.SHORTAGE_COST, rowOf(warning.item()))));
            case OLD_COUNT, NEGATIVE_STOCK, ESTIMATED_STOCK ->
                fix("orders.fix.count", () -> workspace.reveal(new Cell(Field.STOCK, rowOf(warning.item()))));
            case RUNS_OUT_FIRST, HASTEN, CANNOT_BE_SUPPLIED, EXPIRES, LARGE_LINE ->
                fix("orders.fix.show", () -> workspace.reveal(new Cell(Field.STOCK, rowOf(warning.item()))));
            // The order has its own question, or its own card, on this page.
            case OVERDUE, PAST_DRAFT -> Optional.empty();
        };
    }

    private void stockAnyway(String item) {
        List<Row> items = new ArrayList<>(document.draft().rows(Table.ITEMS));
        items.replaceAll(row -> row.get(Field.ITEM_NAME).equals(item) ? row.with(Field.ALWAYS_STOCKED, "true") : row);
        document.edit(document.draft().withRows(Table.ITEMS, items), new Cell(Field.ALWAYS_STOCKED, rowOf(item)));
    }

    private void lookFurther() {
        workspace.scheduling().run().value().ifPresent(made -> {
            ScheduleModel model = made.schedule().model();
            int days = new Lookahead(model.instance(), model.horizon()).daysNeeded();
            document.edit(document.draft().withSetting(Field.HORIZON_DAYS, Integer.toString(days)), null);
        });
    }

    /** The first row, for a warning about no item. */
    private int rowOf(String item) {
        List<Row> items = document.draft().rows(Table.ITEMS);
        return IntStream.range(0, items.size())
                .filter(row -> items.get(row).get(Field.ITEM_NAME).equals(item))
                .findFirst()
                .orElse(0);
    }

    private static Optional<Fix> fix(String key, Runnable action) {
        return Optional.of(new Fix(Texts.get(key), action));
    }
}
