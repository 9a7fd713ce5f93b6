package org.lotwise.ui.orders;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.model.draft.Draft;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.DateField;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.orders.WeekOrder.Stage;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.PendingEdit;
import org.lotwise.ui.state.task.Watch;

/** The card of an order that has not been sent. It stays in place while its order changes, and so does the keyboard. */
final class UnsentOrderCard extends VBox {
    private static final int ROWS_IN_VIEW = 14;

    private final UnsentOrderViewModel order;
    private final OrderActions actions;
    private final Grid grid;
    private final Label when = Controls.label("");
    private final Label stage = Controls.label("", "tag");
    private final Label question = Controls.paragraph("");
    private final Label obstacles = Controls.paragraph("", "obstacles");
    private final Label cautions = Controls.paragraph("", "caution");
    private final Label topUpLines = Controls.paragraph("", "help");
    private final Label fee = Controls.label("", "help", "order-fee");
    private final Label total = Controls.label("", "card-title", "order-total");
    private final TextField note = Controls.styled(new TextField(), "order-note");
    private final Button move;
    private final Button place;
    private final MenuItem discard;
    private final HBox asked;
    private final HBox blocked;
    private final HBox topUp;

    UnsentOrderCard(Workspace workspace, OrderActions actions, WeekOrder first, Terms terms) {
        this.actions = actions;
        order = new UnsentOrderViewModel(workspace, first, terms);
        grid = new Grid(order.grid, "order-lines", first.order().supplier()).showingRows(ROWS_IN_VIEW);
        order.grid.select(0, first.order().lines().isEmpty() ? OrderLines.ITEM : OrderLines.PACKS);
        move = OrderActions.labelled(
                "", Feather.CALENDAR, "move-order", () -> order.possibleDay().ifPresent(order.due::set));
        place = Controls.styled(
                Controls.onceForADoubleClick(Controls.button(Texts.get("book.place"), Feather.SEND, () -> {
                    // Else the keyboard would go on from the vanishing button into a table, where a second Space
                    // erases.
                    getParent().requestFocus();
                    withBuyer(order::place);
                })),
                "place-order");
        place.addEventHandler(
                MouseEvent.MOUSE_ENTERED, event -> workspace.scheduling().hold());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> workspace.scheduling().hold());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> workspace.scheduling().hold());
        discard = Controls.menuItem(Texts.get("book.discard"), order::discard);
        asked = Controls.styled(
                Layouts.row(
                        Layouts.growing(question),
                        OrderActions.button("book.wasSent", Feather.CHECK, "was-sent", order::markSentAlready),
                        OrderActions.button("book.wasNotSent", Feather.X, "was-not-sent", order::markNeverSent)),
                "notice");
        blocked = Controls.styled(Layouts.row(Layouts.growing(obstacles), move), "alarm");
        topUp = Layouts.row(
                topUpLines, OrderActions.button("book.addTopUp", Feather.PLUS, "add-top-up", order::addTopUp));
        Label supplier = Controls.styled(new Label(first.order().supplier()), "heading");
        getStyleClass().addAll("panel", "order-card");
        getChildren()
                .addAll(
                        Layouts.row(
                                supplier,
                                stage,
                                when,
                                Layouts.spacer(),
                                unshrinkable(Controls.labelled(
                                        Texts.get("book.arrives"),
                                        DateField.coming("order-due", order.due, terms.today(), order::canArrive)))),
                        asked,
                        grid,
                        blocked,
                        cautions,
                        Layouts.row(Layouts.growing(note(workspace)), fee, total, more(), place),
                        topUp);
        refresh();
    }

    void show(WeekOrder now, Terms terms, boolean first) {
        order.show(now, terms);
        refresh();
        place.getStyleClass().remove(Styles.ACCENT);
        if (first) {
            place.getStyleClass().add(Styles.ACCENT);
        }
    }

    void startTyping() {
        grid.requestFocus();
    }

    private void refresh() {
        Stage now = order.shown.get().stage();
        when.setText(order.when());
        stage.setText(Texts.get(now == Stage.SUGGESTED ? "book.suggested" : "book.draft"));
        question.setText(Texts.get("book.issued", order.order().number()));
        obstacles.setText(Texts.sentences(order.obstacles()));
        cautions.setText(Texts.sentences(order.cautions()));
        fee.setText(OrderWords.fee(order.quote.get()));
        total.setText(order.total());
        order.possibleDay().ifPresent(day -> move.setText(Texts.get("book.moveTo", WrittenDate.withWeekday(day))));
        if (!note.isFocused()) {
            note.setText(order.order().note());
        }
        place.setDisable(!order.canBePlaced());
        discard.setDisable(now == Stage.SUGGESTED);
        topUpLines.setText(
                Texts.get("book.topUp", OrderWords.listed(order.shown.get().topUp())));
        setShown(topUp, !order.shown.get().topUp().isEmpty());
        setShown(asked, now == Stage.ISSUED);
        setShown(place, now != Stage.ISSUED);
        setShown(blocked, !obstacles.getText().isEmpty());
        setShown(move, order.possibleDay().isPresent());
        setShown(cautions, !cautions.getText().isEmpty());
    }

    private Node note(Workspace workspace) {
        note.setPromptText(Texts.get("book.note"));
        note.setAccessibleHelp(Texts.get("book.note"));
        note.setPrefColumnCount(4);
        PendingEdit typing = new PendingEdit() {
            @Override
            public void commit() {
                order.setNote(note.getText());
            }

            @Override
            public Optional<Draft> preview() {
                return Optional.empty();
            }
        };
        note.setOnAction(event -> workspace.document().commitPending());
        note.addEventFilter(KeyEvent.KEY_PRESSED, key -> Controls.leaveUndoToMenu(key, note));
        Watch.changes(
                () -> {
                    if (note.isFocused()) {
                        workspace.document().setPending(typing);
                    }
                },
                note.textProperty());
        Watch.changes(workspace.document()::commitPending, note.focusedProperty());
        return note;
    }

    private Node more() {
        MenuButton more = Controls.styled(new MenuButton(Texts.get("book.more")), "more");
        more.getItems()
                .addAll(
                        Controls.menuItem(
                                Texts.get("book.preview"),
                                () -> withBuyer(() -> actions.documents.save(order.preview(), "pdf"))),
                        Controls.menuItem(Texts.get("book.markSent"), order::markSentAlready),
                        discard);
        return unshrinkable(more);
    }

    private void withBuyer(Runnable action) {
        if (order.needsBuyerName()) {
            actions.dialogs().askForBuyer(action);
        } else {
            action.run();
        }
    }

    private static Region unshrinkable(Region region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    private static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
