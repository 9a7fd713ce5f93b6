package org.lotwise.ui.orders;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;

/** The Orders page: this week, the later orders, and the order book. */
public final class OrdersView {
    private enum Section {
        WEEK,
        LATER,
        BOOK
    }

    private OrdersView() {}

    public static Node of(Workspace workspace) {
        VBox page = new VBox();
        ObjectProperty<Section> section = workspace.dataChoice("ordersSection", Section.WEEK);
        WeekViewModel week = new WeekViewModel(workspace);
        OrderActions actions = new OrderActions(workspace, () -> page.getScene().getWindow());
        WeekView thisWeek = new WeekView(workspace, week, actions);
        Node first = thisWeek.page();
        workspace.onReveal(
                Page.ORDERS,
                cell -> section.set(
                        cell.field().spec().group() == ColumnGroup.HORIZON
                                ? Section.LATER
                                : cell.field().table() == Table.OPEN_ORDERS ? Section.WEEK : Section.BOOK));
        page.getChildren()
                .addAll(
                        Controls.styled(
                                Layouts.row(Controls.segments(
                                        "orders",
                                        List.of(Section.values()),
                                        section,
                                        shown -> Texts.get(
                                                "orders.section." + shown.name().toLowerCase(Locale.ROOT)))),
                                "sections"),
                        Layouts.switching(section, shown -> switch (shown) {
                            case WEEK -> first;
                            case LATER ->
                                new LaterView(workspace, delivery -> {
                                            week.adopt(delivery);
                                            section.set(Section.WEEK);
                                            thisWeek.reveal(Terms.suggestion(delivery));
                                        })
                                        .page();
                            case BOOK -> BookView.of(workspace, week, actions);
                        }));
        return page;
    }
}
