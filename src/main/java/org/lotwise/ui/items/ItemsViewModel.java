package org.lotwise.ui.items;

import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Watch;

/** The item table, and the offer of a usual holding rate. */
final class ItemsViewModel {
    final GridViewModel items;
    final StringProperty holdingRate = new SimpleStringProperty("25");

    /** How many items have a demand, and neither a holding cost nor a rate. */
    final ReadOnlyObjectProperty<Long> withoutHolding;

    private final Workspace workspace;

    ItemsViewModel(Workspace workspace) {
        this.workspace = workspace;
        withoutHolding = Watch.derive(
                () -> workspace.document().draft().rows(Table.ITEMS).stream()
                        .filter(ItemsViewModel::lacksHolding)
                        .count(),
                workspace.document().draftProperty());
        DraftSource source = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add"));
        items = source.grid();
        Watch.now(
                () -> {
                    workspace.document().commitPending();
                    source.setFields(workspace.shownFields(Table.ITEMS));
                    items.refresh();
                },
                workspace.termsShown());
        workspace.onReveal(Page.ITEMS, cell -> {
            if (cell.field().table() == Table.ITEMS) {
                items.reveal(cell.row(), source.columnOf(cell.field()));
            }
        });
    }

    void useHoldingRate() {
        Document document = workspace.document();
        document.commitPending();
        Typing.percentage(holdingRate.get())
                .filter(rate -> rate > 0 && rate <= Row.LARGEST)
                .ifPresentOrElse(
                        rate -> document.edit(
                                document.draft()
                                        .withRows(
                                                Table.ITEMS,
                                                document.draft().rows(Table.ITEMS).stream()
                                                        .map(item -> lacksHolding(item)
                                                                ? item.with(Field.HOLDING_RATE, rate)
                                                                : item)
                                                        .toList()),
                                new Cell(Field.HOLDING_RATE, 0)),
                        () -> workspace
                                .status()
                                .set(Texts.get("week.holding.badRate", Texts.excerpt(holdingRate.get()))));
    }

    private static boolean lacksHolding(Row item) {
        return item.hasDemand()
                && Stream.of(Field.HOLDING_COST, Field.HOLDING_COST_1, Field.HOLDING_RATE, Field.HOLDING_RATE_1)
                        .allMatch(field -> item.get(field).isEmpty());
    }
}
