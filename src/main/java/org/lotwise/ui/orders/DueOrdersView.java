package org.lotwise.ui.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.schedule.Delivery;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** A card for each order that is to be sent today or next. */
final class DueOrdersView extends VBox {
    private static final int MOST_CARDS = 12;
    private static final int ROWS_IN_VIEW = 8;

    private final Workspace workspace;
    private final OrdersViewModel viewModel;
    private final List<Runnable> refreshers = new ArrayList<>();

    DueOrdersView(Workspace workspace, OrdersViewModel viewModel) {
        this.workspace = workspace;
        this.viewModel = viewModel;
        setId("due-orders");
        getStyleClass().add("column-of");
        // A changed line leaves the cards in place, and so the keyboard in its table.
        Watch.now(this::fill, viewModel.run.derive(made -> Optional.of(made.found()), Optional.empty()));
        Watch.changes(
                () -> refreshers.forEach(Runnable::run),
                viewModel.run.valueProperty(),
                viewModel.run.running(),
                workspace.scheduling().outOfDate());
    }

    private void fill() {
        List<Delivery> due = viewModel.due.get();
        getChildren().clear();
        refreshers.clear();
        for (int i = 0; i < Math.min(MOST_CARDS, due.size()); i++) {
            getChildren().add(card(new DueOrderViewModel(workspace, viewModel, due.get(i)), "due-" + i));
        }
        if ((due.isEmpty() && viewModel.failure.get().isEmpty()) || due.size() > MOST_CARDS) {
            getChildren()
                    .add(Controls.paragraph(
                            due.isEmpty()
                                    ? Texts.get("orders.nothingDue")
                                    : Texts.get("orders.moreDue", due.size() - MOST_CARDS),
                            "reasons"));
        }
        if (!due.isEmpty()) {
            getChildren().add(Controls.paragraph(Texts.get("week.help"), "help"));
        }
        refreshers.forEach(Runnable::run);
    }

    private Card card(DueOrderViewModel order, String id) {
        Grid grid = new Grid(order.grid, id, order.heading()).showingRows(ROWS_IN_VIEW);
        Watch.changes(() -> viewModel.item.set(order.itemAt(order.grid.currentRow())), order.grid.selection());
        MenuButton save =
                Controls.named(new MenuButton(Texts.get("week.save"), new FontIcon(Feather.FILE_TEXT)), id + "-save");
        Stream.of("pdf", "xlsx", "csv")
                .forEach(extension -> save.getItems()
                        .add(Controls.menuItem(Texts.get("week.save." + extension), () -> order.save(extension))));
        save.getItems()
                .add(Controls.menuItem(
                        Texts.get("week.copy"),
                        () -> order.copy(text ->
                                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)))));
        save.setMinWidth(Region.USE_PREF_SIZE);
        Button sent = Controls.named(
                Controls.onceForADoubleClick(Controls.button(Texts.get("week.markSent"), Feather.SEND, () -> {
                    // Else the keyboard would go on from the disabled button into a field, where a second Space erases.
                    requestFocus();
                    order.markSent();
                })),
                id + "-sent");
        Label total = Controls.paragraph("");
        refreshers.add(() -> {
            order.follow();
            order.grid.refresh();
            total.setText(order.total());
            save.setDisable(!order.canBeSent());
            sent.setDisable(!order.canBeSent());
        });
        Card card = new Card(order.heading(), grid);
        card.getChildren().add(Layouts.row(Layouts.growing(total), save, sent));
        return card;
    }
}
