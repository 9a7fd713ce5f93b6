package org.lotwise.ui.discounts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.chart.Chart;
import org.lotwise.chart.PriceChart;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The price breaks of all offers, of one item or of one supplier, and the staircase of the item under the cursor. */
final class DiscountsViewModel {
    private static final int MOST_CHARTED = 8;

    final GridViewModel breaks;
    /** The item and the supplier that the table is narrowed to; "" for all. */
    final StringProperty item = new SimpleStringProperty("");

    final StringProperty supplier = new SimpleStringProperty("");
    final ObjectProperty<List<String>> items = new SimpleObjectProperty<>(List.of(""));
    final ObjectProperty<List<String>> suppliers = new SimpleObjectProperty<>(List.of(""));
    final StringProperty chartedItem = new SimpleStringProperty("");
    final ObjectProperty<Optional<Chart>> chart = new SimpleObjectProperty<>(Optional.empty());

    private final Document document;
    private final DraftSource source;

    DiscountsViewModel(Workspace workspace) {
        document = workspace.document();
        source = new DraftSource(workspace, Table.BREAKS, Texts.get("page.discounts.add"));
        source.setFields(Table.BREAKS.fields());
        breaks = source.grid();
        workspace.whileShowing(
                Page.DISCOUNTS,
                () -> {
                    offer(Field.ITEM_NAME, items, item);
                    offer(Field.SUPPLIER_NAME, suppliers, supplier);
                },
                document.draftProperty());
        Watch.changes(
                () -> {
                    document.commitPending();
                    source.setScope(Row.empty(Table.BREAKS)
                            .with(Field.BREAK_ITEM, item.get())
                            .with(Field.BREAK_SUPPLIER, supplier.get()));
                    breaks.refresh();
                    breaks.select(0, 0);
                },
                item,
                supplier);
        Watch.now(() -> chartedItem.set(itemUnderCursor()), breaks.selection(), breaks.revision());
        workspace.whileShowing(Page.DISCOUNTS, () -> chart.set(staircases()), chartedItem, document.draftProperty());
        workspace.onReveal(Page.DISCOUNTS, cell -> {
            if (source.row(cell.row()).isPresent() && !source.includes(cell.row())) {
                item.set("");
                supplier.set("");
            }
            breaks.reveal(cell.row(), source.columnOf(cell.field()));
        });
    }

    private void offer(Field field, ObjectProperty<List<String>> choices, StringProperty chosen) {
        choices.set(Stream.concat(Stream.of(""), document.draft().names(field).stream())
                .toList());
        if (!choices.get().contains(chosen.get())) {
            chosen.set("");
        }
    }

    private String itemUnderCursor() {
        return !item.get().isEmpty()
                ? item.get()
                : source.row(Math.min(breaks.currentRow(), source.rowCount() - 1))
                        .map(row -> row.get(Field.BREAK_ITEM))
                        .orElse("");
    }

    private Optional<Chart> staircases() {
        Map<String, List<PriceBreak>> bySupplier = new LinkedHashMap<>();
        for (Row row : document.draft().rows(Table.BREAKS)) {
            String seller = row.get(Field.BREAK_SUPPLIER);
            if (row.get(Field.BREAK_ITEM).equals(chartedItem.get())
                    && isSound(row.number(Field.FROM))
                    && isSound(row.number(Field.PRICE))
                    && (bySupplier.size() < MOST_CHARTED || bySupplier.containsKey(seller))) {
                bySupplier
                        .computeIfAbsent(seller, absent -> new ArrayList<>())
                        .add(new PriceBreak(row.number(Field.FROM), row.number(Field.PRICE)));
            }
        }
        bySupplier.values().forEach(steps -> steps.sort(Comparator.comparingDouble(PriceBreak::from)));
        return bySupplier.isEmpty() ? Optional.empty() : Optional.of(PriceChart.of(bySupplier));
    }

    private static boolean isSound(double value) {
        return value >= 0 && value <= Row.LARGEST;
    }
}
