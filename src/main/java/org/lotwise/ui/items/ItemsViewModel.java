package org.lotwise.ui.items;

import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The item table, with the columns of the purchasing terms while those are on show. */
final class ItemsViewModel {

    final GridViewModel items;

    ItemsViewModel(Workspace workspace) {
        DraftSource source = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add"));
        items = source.grid();
        Watch.now(
                () -> {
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
}
