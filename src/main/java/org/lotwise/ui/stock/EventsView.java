package org.lotwise.ui.stock;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.model.Event;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.LastingPrices;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The table of what is coming up, with a button for each kind of row. */
final class EventsView {
    private EventsView() {}

    static Node of(Workspace workspace) {
        Document document = workspace.document();
        DraftSource source = new DraftSource(workspace, Table.EVENTS, Texts.get("stock.addEvent"));
        source.setFields(Table.EVENTS.fields());
        GridViewModel events = source.grid();
        workspace.onReveal(Page.STOCK, cell -> {
            if (cell.field().table() == Table.EVENTS) {
                events.reveal(cell.row(), source.columnOf(cell.field()));
            }
        });
        Node[] adders = List.of(Event.Kind.values()).stream()
                .map(kind -> Controls.named(
                        Controls.styled(
                                Controls.button(Texts.get("stock.add." + kind.id()), Feather.PLUS, () -> {
                                    document.commitPending();
                                    int row = source.rowCount();
                                    source.write(List.of(
                                            new GridSource.Entry(row, source.columnOf(Field.EVENT_KIND), kind.id())));
                                    events.reveal(
                                            row,
                                            source.columnOf(
                                                    kind == Event.Kind.USE ? Field.EVENT_ITEM : Field.EVENT_SUPPLIER));
                                }),
                                Styles.SMALL),
                        "add-" + kind.id()))
                .toArray(Node[]::new);
        return Layouts.column(
                Layouts.flow(adders),
                begun(workspace),
                Layouts.growing(new Grid(events, "events", Table.EVENTS.label())));
    }

    /** A change that has begun and has no end is the price now. Left as an event, it would be added to the next price list too. */
    private static Node begun(Workspace workspace) {
        Document document = workspace.document();
        ObservableValue<Integer> count = Watch.derive(
                () -> LastingPrices.begun(
                                document.draft(), workspace.scheduling().today())
                        .size(),
                document.draftProperty(),
                workspace.scheduling().todayProperty());
        Node fold = Controls.button(Texts.get("stock.foldPrices"), Feather.TAG, () -> {
            document.commitPending();
            document.edit(
                    LastingPrices.folded(
                            document.draft(), workspace.scheduling().today()),
                    null);
        });
        return Controls.shownIf(
                count.map(rows -> rows > 0),
                Controls.styled(
                        Layouts.row(
                                Layouts.growing(
                                        Controls.paragraph(count.map(rows -> Texts.get("stock.pricesBegun", rows)))),
                                Controls.named(Controls.styled(fold, Styles.SMALL), "fold-prices")),
                        "reasons"));
    }
}
