package org.lotwise.ui.items;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.ColumnGroup;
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

/** The item table, in the group of columns that is chosen, and the open orders. */
final class ItemsViewModel {
    enum Columns {
        BASICS,
        STOCK
    }

    final ObjectProperty<Columns> columns = new SimpleObjectProperty<>(Columns.BASICS);
    final GridViewModel items;
    final GridViewModel openOrders;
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
        DraftSource open = new DraftSource(workspace, Table.OPEN_ORDERS, Texts.get("page.items.addOpenOrder"));
        open.setFields(Table.OPEN_ORDERS.fields());
        openOrders = open.grid();
        Watch.now(
                () -> {
                    workspace.document().commitPending();
                    source.setFields(
                            columns.get() == Columns.BASICS ? workspace.shownFields(Table.ITEMS) : stockFields());
                    items.refresh();
                },
                workspace.termsShown(),
                columns);
        Watch.changes(() -> columns.set(Columns.BASICS), workspace.document().openings());
        workspace.onReveal(Page.ITEMS, cell -> {
            Field field = cell.field();
            if (field != Field.ITEM_NAME) {
                columns.set(
                        field.spec().group() == ColumnGroup.STOCK
                                        || field == Field.CODE
                                        || field.table() == Table.OPEN_ORDERS
                                ? Columns.STOCK
                                : Columns.BASICS);
            }
            if (field.table() == Table.ITEMS) {
                items.reveal(cell.row(), source.columnOf(field));
            } else if (field.table() == Table.OPEN_ORDERS) {
                openOrders.reveal(cell.row(), open.columnOf(field));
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

    private static List<Field> stockFields() {
        List<Field> fields = new ArrayList<>(List.of(Field.ITEM_NAME));
        fields.addAll(ColumnGroup.fields(Table.ITEMS, EnumSet.of(ColumnGroup.STOCK, ColumnGroup.LABELS)));
        return fields;
    }
}
