package org.lotwise.ui.items;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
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

    ItemsViewModel(Workspace workspace) {
        DraftSource source = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add"));
        items = source.grid();
        DraftSource open = new DraftSource(workspace, Table.OPEN_ORDERS, Texts.get("page.items.addOpenOrder"));
        open.setFields(ColumnGroup.fields(Table.OPEN_ORDERS, EnumSet.of(ColumnGroup.STOCK)));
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
                        field.spec().group() == ColumnGroup.STOCK || field == Field.CODE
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

    private static List<Field> stockFields() {
        List<Field> fields = new ArrayList<>(List.of(Field.ITEM_NAME));
        fields.addAll(ColumnGroup.fields(Table.ITEMS, EnumSet.of(ColumnGroup.STOCK, ColumnGroup.LABELS)));
        return fields;
    }
}
