package org.lotwise.ui.items;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.UsualHolding;
import org.lotwise.text.Numbers;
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
    final StringProperty holdingRate = new SimpleStringProperty(Numbers.plain(100 * UsualHolding.RATE));

    /** How many items have a demand, and neither a holding cost nor a rate. */
    final ReadOnlyObjectProperty<Long> withoutHolding;

    private final Workspace workspace;

    ItemsViewModel(Workspace workspace) {
        this.workspace = workspace;
        withoutHolding = Watch.derive(
                () -> UsualHolding.lacking(workspace.document().draft()),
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
                                UsualHolding.filled(document.draft(), rate), new Cell(Field.HOLDING_RATE, 0)),
                        () -> workspace
                                .status()
                                .set(Texts.get("week.holding.badRate", Texts.excerpt(holdingRate.get()))));
    }
}
