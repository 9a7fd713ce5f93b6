package org.lotwise.ui.orders;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.lotwise.analysis.orders.DueOrders;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.schedule.Delivery;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** A card for each order that is to be sent today or next. */
final class DueOrdersView extends VBox {
    private static final int MOST_CARDS = 12;
    private static final int ROWS_IN_VIEW = 8;

    private final Workspace workspace;
    private final OrdersViewModel viewModel;

    DueOrdersView(Workspace workspace, OrdersViewModel viewModel) {
        this.workspace = workspace;
        this.viewModel = viewModel;
        setId("due-orders");
        getStyleClass().add("column-of");
        Watch.now(this::fill, viewModel.run.valueProperty());
    }

    private void fill() {
        List<Delivery> due = viewModel.due.get();
        getChildren().clear();
        viewModel.run.value().ifPresent(made -> {
            for (int i = 0; i < Math.min(MOST_CARDS, due.size()); i++) {
                getChildren().add(card(made.tables(), due.get(i), "due-" + i));
            }
        });
        if (due.isEmpty() || due.size() > MOST_CARDS) {
            getChildren()
                    .add(Controls.paragraph(
                            due.isEmpty()
                                    ? Texts.get("orders.nothingDue")
                                    : Texts.get("orders.moreDue", due.size() - MOST_CARDS),
                            "reasons"));
        }
    }

    private Card card(ScheduleTables tables, Delivery delivery, String id) {
        ObservableValue<ResultTable> lines = new SimpleObjectProperty<>(tables.lines(delivery));
        Grid grid = Grid.of(workspace, lines, id, delivery.supplier().name()).showingRows(ROWS_IN_VIEW);
        Watch.changes(
                () -> viewModel.item.set(delivery.lines()
                        .get(grid.viewModel().currentRow())
                        .item()
                        .name()),
                grid.viewModel().selection());
        Card card = new Card(viewModel.heading(delivery), grid);
        card.getChildren()
                .add(Controls.paragraph(Texts.get(
                        "orders.total",
                        Numbers.money(delivery.goods()),
                        DueOrders.fee(delivery),
                        Numbers.money(delivery.goods() + delivery.fee()))));
        return card;
    }
}
