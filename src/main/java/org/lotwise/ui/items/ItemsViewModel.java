package org.lotwise.ui.items;

import java.util.List;
import java.util.stream.Stream;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Watch;
import org.lotwise.ui.state.Workspace;

/** The item table, with the columns of the purchasing terms while those are on show. */
final class ItemsViewModel {
    private static final List<Field> BASIC = List.of(Field.ITEM_NAME, Field.DEMAND, Field.VOLUME, Field.HOLDING_COST);
    private static final List<Field> TERMS = List.of(Field.HOLDING_RATE, Field.MAX_CYCLE);

    final GridViewModel items;

    ItemsViewModel(Workspace workspace) {
        DraftSource source = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add"));
        items = source.grid();
        Watch.now(
                () -> {
                    source.setFields(
                            workspace.termsShown().get()
                                    ? Stream.concat(BASIC.stream(), TERMS.stream())
                                            .toList()
                                    : BASIC);
                    items.refresh();
                },
                workspace.termsShown());
        workspace.onReveal(Page.ITEMS, cell -> {
            if (cell.field().table() == Table.ITEMS) {
                items.reveal(cell.row(), source.columnOf(cell.field()));
            }
        });
    }
}
