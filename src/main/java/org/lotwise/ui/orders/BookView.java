package org.lotwise.ui.orders;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.form.Form;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridCard;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** The order book, and what heads a purchase order. */
final class BookView {
    private static final int LINES_IN_VIEW = 5;

    private BookView() {}

    static Node of(Workspace workspace, WeekViewModel week, OrderActions actions) {
        BookViewModel book = new BookViewModel(workspace, week.book, actions.documents);
        TextField search = Controls.styled(Controls.named(GridCard.filter(book.grid), "book-search"), "wide");
        search.setPromptText(Texts.get("book.search"));
        ObservableValue<Boolean> any = book.table.map(table -> table.rowCount() > 0);
        Card orders = GridCard.ofResult(
                workspace,
                book.table,
                new Grid(book.grid, "order-book", Table.ORDERS.label()),
                Table.ORDERS.label(),
                search);
        Form buyer = OrderDialogs.buyerForm(workspace);
        Card head = new Card(Texts.get("book.buyer"), buyer);
        VBox.setVgrow(head, Priority.NEVER);
        return Layouts.page(
                faultyRows(workspace, Table.ORDERS),
                faultyRows(workspace, Table.SUGGESTED_LINES),
                Controls.shownIf(any, orders),
                Controls.shownIf(any.map(some -> !some), Controls.paragraph(Texts.get("book.empty"), "reasons")),
                selected(workspace, book, actions),
                head);
    }

    private static Node selected(Workspace workspace, BookViewModel book, OrderActions actions) {
        HBox buttons = Layouts.row();
        Card card = new Card(
                "",
                Layouts.column(
                        Grid.of(workspace, book.lines, "book-lines", Texts.get("column.lines"))
                                .showingRows(LINES_IN_VIEW),
                        Controls.paragraph(
                                book.selected.map(
                                        order -> order.map(Order::note).orElse("")),
                                "help")),
                buttons);
        Watch.now(
                () -> book.selected.get().ifPresent(order -> {
                    card.title().set(OrderWords.name(order));
                    buttons.getChildren()
                            .setAll(
                                    order.status() == Order.Status.PLACED ? actions.receive(order) : actions.pdf(order),
                                    actions.more(order));
                }),
                book.selected);
        VBox.setVgrow(card, Priority.NEVER);
        return Controls.shownIf(book.selected.map(Optional::isPresent), card);
    }

    /** Only a file that was edited elsewhere can have an error here, and only then can the rows be typed into. */
    private static Node faultyRows(Workspace workspace, Table table) {
        DraftSource source = new DraftSource(workspace, table, "");
        source.setFields(table.fields());
        ObservableValue<Boolean> faulty = Watch.derive(
                () -> workspace.document().reviewed().get().problems().stream()
                        .anyMatch(problem ->
                                problem.blocking() && problem.cell().field().table() == table),
                workspace.document().reviewed());
        Grid grid = new Grid(source.grid(), "faulty-" + table.id(), table.label()).showingRows(LINES_IN_VIEW);
        workspace.onReveal(Page.ORDERS, cell -> {
            if (cell.field().table() == table && faulty.getValue()) {
                grid.viewModel().reveal(cell.row(), source.columnOf(cell.field()));
            }
        });
        return Controls.shownIf(faulty, new Card(Texts.get("book.faulty", table.label()), grid));
    }
}
