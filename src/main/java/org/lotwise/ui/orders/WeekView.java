package org.lotwise.ui.orders;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.NoPlanException;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.control.PricingOffer;
import org.lotwise.ui.control.WarningsStrip;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduled;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The first view of the Orders page: what is late, what to send, and what is on its way. */
final class WeekView {
    private static final int MOST_ROWS = 8;

    private final Workspace workspace;
    private final WeekViewModel week;
    private final OrderActions actions;
    private final WeekCards cards;

    WeekView(Workspace workspace, WeekViewModel week, OrderActions actions) {
        this.workspace = workspace;
        this.week = week;
        this.actions = actions;
        cards = new WeekCards(workspace, week, actions);
    }

    Node page() {
        Job<Scheduled> run = workspace.scheduling().run();
        ObservableValue<Boolean> ready = Watch.derive(
                () -> workspace.document().reviewed().get().forOrders().isPresent(),
                workspace.document().reviewed());
        ObservableValue<String> failure = Watch.derive(
                () -> run.value()
                        .flatMap(made -> made.result().failure())
                        .map(NoPlanException::getMessage)
                        .orElse(run.failure().get()),
                run.valueProperty(),
                run.failure());
        ScheduleNotes notes = new ScheduleNotes(workspace, week);
        return Layouts.page(
                SetupView.of(workspace),
                Controls.shownIf(
                        ready,
                        Layouts.row(
                                Layouts.growing(Controls.named(
                                        Controls.paragraph(week.headline, "figure-value"), "week-headline")),
                                Layouts.spacer(),
                                notes.count(),
                                newOrder())),
                rows(
                        "late-orders",
                        week.late,
                        order -> Controls.styled(
                                row(
                                        order,
                                        actions.allCame(order),
                                        actions.receive(order),
                                        actions.redate(order),
                                        actions.cancel(order)),
                                "notice")),
                unreadOpenOrders(),
                Controls.shownIf(
                        ready,
                        Layouts.column(
                                Controls.shownIf(
                                        week.countAge.map(text -> !text.isEmpty()),
                                        Controls.styled(
                                                Layouts.row(
                                                        Layouts.growing(Controls.named(
                                                                Controls.paragraph(week.countAge), "count-age")),
                                                        OrderActions.button(
                                                                "orders.fix.count",
                                                                Feather.ARROW_RIGHT,
                                                                "go-count",
                                                                () -> workspace
                                                                        .page()
                                                                        .set(Page.STOCK))),
                                                "reasons")),
                                WarningsStrip.of(workspace),
                                Controls.named(Controls.paragraph(failure, "alarm"), "orders-failure"),
                                cards,
                                cheaper(),
                                notes.list(),
                                Controls.named(Controls.paragraph(week.next, "help"), "week-next"))),
                onTheWay(),
                Controls.shownIf(
                        ready,
                        Layouts.column(
                                Controls.named(Controls.paragraph(week.moved, "help"), "orders-moved"),
                                PricingOffer.of(workspace))));
    }

    void reveal(Order draft) {
        cards.reveal(draft);
    }

    /** Below the cards, so that its coming moves none of them. */
    private Node cheaper() {
        Scheduling scheduling = workspace.scheduling();
        ObservableValue<String> offer = Watch.derive(
                () -> scheduling
                        .cheaper()
                        .get()
                        .flatMap(found -> scheduling
                                .run()
                                .value()
                                .map(shown -> Texts.get(
                                        "orders.cheaper",
                                        Money.of(
                                                shown.schedule().totalCost()
                                                        - found.schedule().totalCost(),
                                                found.schedule()
                                                        .model()
                                                        .instance()
                                                        .currency()))))
                        .orElse(""),
                scheduling.cheaper());
        return Controls.shownIf(
                offer.map(text -> !text.isEmpty()),
                Controls.styled(
                        Layouts.row(
                                Layouts.growing(Controls.paragraph(offer)),
                                OrderActions.button(
                                        "orders.showCheaper",
                                        Feather.REFRESH_CW,
                                        "show-cheaper",
                                        scheduling::showCheaper)),
                        "reasons"));
    }

    private Node newOrder() {
        MenuButton button =
                Controls.named(new MenuButton(Texts.get("orders.new"), new FontIcon(Feather.PLUS)), "new-order");
        button.setMinWidth(Region.USE_PREF_SIZE);
        Watch.now(
                () -> {
                    if (!button.isShowing()) {
                        button.getItems()
                                .setAll(week.suppliers().stream()
                                        .map(name -> Controls.menuItem(
                                                name,
                                                () -> week.startOrder(name).ifPresent(cards::reveal)))
                                        .toList());
                    }
                },
                week.revision);
        return button;
    }

    private Node onTheWay() {
        Card card = new Card(
                Texts.get("orders.onTheWay"),
                rows(
                        "on-the-way",
                        week.onTheWay,
                        order -> order.due().equals(workspace.scheduling().today())
                                ? row(order, actions.allCame(order), actions.receive(order), actions.more(order))
                                : row(order, actions.receive(order), actions.more(order))));
        VBox.setVgrow(card, Priority.NEVER);
        return Controls.shownIf(week.onTheWay.map(orders -> !orders.isEmpty()), card);
    }

    /** Open orders that could not be moved into the book are mended here. */
    private Node unreadOpenOrders() {
        DraftSource source = new DraftSource(workspace, Table.OPEN_ORDERS, "");
        source.setFields(Table.OPEN_ORDERS.fields());
        Grid grid = new Grid(source.grid(), "open-orders", Table.OPEN_ORDERS.label()).showingRows(MOST_ROWS);
        workspace.onReveal(Page.ORDERS, cell -> {
            if (cell.field().table() == Table.OPEN_ORDERS) {
                grid.viewModel().reveal(cell.row(), source.columnOf(cell.field()));
            }
        });
        Card card = new Card(
                Table.OPEN_ORDERS.label(),
                grid,
                OrderActions.button(
                        "orders.intoBook",
                        Feather.BOOK,
                        "into-book",
                        () -> workspace.take(workspace.document().draft())));
        VBox.setVgrow(card, Priority.NEVER);
        return Controls.shownIf(
                Watch.derive(
                        () -> !workspace
                                .document()
                                .draft()
                                .rows(Table.OPEN_ORDERS)
                                .isEmpty(),
                        workspace.document().draftProperty()),
                card);
    }

    private Node rows(String id, ObservableValue<List<Order>> orders, Function<Order, Node> row) {
        VBox rows = Controls.named(Layouts.column(), id);
        Watch.now(
                () -> {
                    rows.getChildren()
                            .setAll(orders.getValue().stream()
                                    .limit(MOST_ROWS)
                                    .map(row)
                                    .toList());
                    if (orders.getValue().size() > MOST_ROWS) {
                        rows.getChildren()
                                .add(Controls.paragraph(
                                        Texts.get(
                                                "orders.moreInBook",
                                                orders.getValue().size() - MOST_ROWS),
                                        "help"));
                    }
                },
                orders,
                workspace.scheduling().todayProperty());
        return Controls.shownIf(orders.map(all -> !all.isEmpty()), rows);
    }

    private Node row(Order order, Node... buttons) {
        VBox words = new VBox(
                Controls.paragraph(OrderWords.name(order), "card-title"),
                Controls.paragraph(
                        OrderWords.toCome(order, workspace.scheduling().today())));
        Region row = Layouts.row(Layouts.growing(words), Layouts.row(buttons));
        row.setMinHeight(Region.USE_PREF_SIZE);
        return Controls.styled(row, "order-row");
    }
}
