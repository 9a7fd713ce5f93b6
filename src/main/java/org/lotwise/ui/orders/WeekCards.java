package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.model.Order;
import org.lotwise.purchasing.Terms;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.orders.WeekOrder.Stage;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;

/** A card for each of this week's orders. A card that is still wanted is kept, not made again. */
final class WeekCards extends VBox {
    private static final int CARDS_AT_FIRST = 15;

    /** Two drafts may have been moved to one day, so they are counted. */
    private record Key(String supplier, LocalDate due, int nth) {}

    private final Workspace workspace;
    private final WeekViewModel week;
    private final OrderActions actions;
    private Map<Key, UnsentOrderCard> unsent = new HashMap<>();
    private Map<WeekOrder, Node> placed = new HashMap<>();
    private int mostCards = CARDS_AT_FIRST;

    WeekCards(Workspace workspace, WeekViewModel week, OrderActions actions) {
        this.workspace = workspace;
        this.week = week;
        this.actions = actions;
        setId("week-orders");
        getStyleClass().add("column-of");
        Watch.now(this::fill, week.revision);
    }

    /** Scrolls to a draft, and puts the keyboard into it. */
    void reveal(Order order) {
        mostCards = Math.max(mostCards, week.orders.get().size());
        fill();
        UnsentOrderCard card = unsent.get(new Key(order.supplier(), order.due(), 0));
        if (card != null) {
            Platform.runLater(() -> {
                Layouts.scrollTo(card);
                card.startTyping();
            });
        }
    }

    private void fill() {
        Terms terms = workspace.scheduling().terms().orElse(null);
        List<WeekOrder> orders = week.orders.get();
        Map<Key, UnsentOrderCard> nextUnsent = new HashMap<>();
        Map<WeekOrder, Node> nextPlaced = new HashMap<>();
        List<Node> cards = new ArrayList<>();
        for (int i = 0; terms != null && i < Math.min(mostCards, orders.size()); i++) {
            WeekOrder order = orders.get(i);
            if (order.stage() == Stage.PLACED) {
                Node card = placed.containsKey(order) && !nextPlaced.containsKey(order)
                        ? placed.get(order)
                        : placedCard(order.order(), order.topUp());
                nextPlaced.put(order, card);
                cards.add(card);
            } else {
                Key key = new Key(order.order().supplier(), order.order().due(), 0);
                while (nextUnsent.containsKey(key)) {
                    key = new Key(key.supplier(), key.due(), key.nth() + 1);
                }
                UnsentOrderCard card =
                        unsent.computeIfAbsent(key, absent -> new UnsentOrderCard(workspace, actions, order, terms));
                card.show(order, terms, nextUnsent.isEmpty());
                nextUnsent.put(key, card);
                cards.add(card);
            }
        }
        List<Order> sent = orders.stream()
                .filter(order -> order.stage() == Stage.PLACED)
                .map(WeekOrder::order)
                .toList();
        if (sent.size() > 1) {
            cards.add(OrderActions.labelled(
                    Texts.get("book.saveAll", sent.size()),
                    Feather.FILE_TEXT,
                    "save-all",
                    () -> actions.documents.saveAll(sent)));
        }
        if (orders.size() > mostCards) {
            cards.add(Controls.button(
                    Texts.get("orders.moreCards", orders.size() - mostCards), Feather.CHEVRON_DOWN, () -> {
                        mostCards += CARDS_AT_FIRST;
                        fill();
                    }));
        }
        unsent = nextUnsent;
        placed = nextPlaced;
        getChildren().retainAll(cards);
        for (int i = 0; i < cards.size(); i++) {
            if (i >= getChildren().size() || !getChildren().get(i).equals(cards.get(i))) {
                getChildren().remove(cards.get(i));
                getChildren().add(i, cards.get(i));
            }
        }
    }

    private Node placedCard(Order order, List<Order.Line> topUp) {
        Label name = Controls.styled(new Label(OrderWords.name(order), new FontIcon(Feather.CHECK_CIRCLE)), "heading");
        return Controls.styled(
                new VBox(
                        Layouts.row(
                                name,
                                Controls.label(Texts.get("book.status.placed"), "tag"),
                                Layouts.spacer(),
                                Controls.label(OrderWords.net(actions.documents.of(order)), "card-title")),
                        Controls.paragraph(
                                OrderWords.toCome(order, workspace.scheduling().today()), "help"),
                        Layouts.row(
                                Controls.label(Texts.get("book.sendIt")),
                                actions.sending(order),
                                Layouts.spacer(),
                                actions.more(order)),
                        Controls.paragraph(
                                new SimpleStringProperty(
                                        topUp.isEmpty() ? "" : Texts.get("book.topUpPlaced", OrderWords.listed(topUp))),
                                "help")),
                "panel",
                "placed-card");
    }
}
