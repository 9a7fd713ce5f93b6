package org.lotwise.ui.orders;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.model.Order;
import org.lotwise.model.Supplier;
import org.lotwise.model.draft.DataWarning;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.Consolidation;
import org.lotwise.purchasing.Count;
import org.lotwise.purchasing.OrderBook;
import org.lotwise.purchasing.StockBook;
import org.lotwise.purchasing.Terms;
import org.lotwise.purchasing.ThisWeek;
import org.lotwise.purchasing.UsualHolding;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.advice.OrderReasons;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.orders.WeekOrder.Stage;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduled;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** This week: what is late, what must go out, and what is on its way. */
final class WeekViewModel {
    /** The whole order book. */
    final ReadOnlyObjectProperty<List<Order>> book;

    final ObjectProperty<List<WeekOrder>> orders = new SimpleObjectProperty<>(List.of());
    final ReadOnlyObjectProperty<List<Order>> late;
    final ReadOnlyObjectProperty<List<Order>> onTheWay;
    final ObjectProperty<String> headline = new SimpleObjectProperty<>("");

    /** The first order after this week's, in a sentence; "" if there is none. */
    final ObjectProperty<String> next = new SimpleObjectProperty<>("");

    /** What planning again did to the near orders; "" while they are out of date. */
    final ObjectProperty<String> moved = new SimpleObjectProperty<>("");

    /** How old the counts are that the orders rest on; "" if all are of today. */
    final ObjectProperty<String> countAge = new SimpleObjectProperty<>("");

    /** Counts up whenever the orders have been made again, also if they came out the same. */
    final ObjectProperty<Integer> revision = new SimpleObjectProperty<>(0);

    private final Document document;
    private final Scheduling scheduling;

    WeekViewModel(Workspace workspace) {
        document = workspace.document();
        scheduling = workspace.scheduling();
        book = Watch.derive(
                () -> OrderRows.orders(document.draft()),
                Watch.derive(() -> document.draft().rows(Table.ORDERS), document.draftProperty()));
        late = Watch.derive(
                () -> coming().filter(order -> ThisWeek.isLate(order, scheduling.today()))
                        .toList(),
                book,
                scheduling.todayProperty());
        onTheWay = Watch.derive(
                () -> coming().filter(order -> !ThisWeek.isLate(order, scheduling.today()) && !isJustPlaced(order))
                        .toList(),
                book,
                scheduling.todayProperty());
        workspace.whileShowing(
                Page.ORDERS,
                this::update,
                book,
                document.reviewed(),
                scheduling.run().valueProperty(),
                scheduling.run().running(),
                scheduling.outOfDate(),
                scheduling.todayProperty());
    }

    /** Those that sell something. */
    List<String> suppliers() {
        return scheduling.terms().stream()
                .flatMap(terms -> terms.instance().suppliers().stream()
                        .map(Supplier::name)
                        .filter(name -> !terms.itemsOf(name).isEmpty()))
                .toList();
    }

    /** Starts an empty draft for the first day on which that supplier can come and has no other order in the making. */
    Optional<Order> startOrder(String supplier) {
        return scheduling.terms().map(terms -> {
            Order order = new Order("", supplier, Order.Status.DRAFT, terms.today(), List.of());
            LocalDate day = terms.firstArrival(order, terms.today()).orElse(terms.today());
            while (isInTheMaking(order.withDue(day))) {
                day = terms.firstArrival(order, day.plusDays(1)).orElse(day.plusDays(1));
            }
            document.edit(scheduling.remembered(OrderRows.added(document.draft(), List.of(order.withDue(day)))), null);
            return order.withDue(day);
        });
    }

    /** Makes a later delivery the buyer's draft, so that it can be changed or sent now. */
    void adopt(Delivery delivery) {
        scheduling.terms().ifPresent(terms -> {
            Order order = Terms.suggestion(delivery);
            scheduling.follow(
                    OrderBook.kept(document.draft(), order, terms.quote(order).order())
                            .draft());
        });
    }

    private boolean isInTheMaking(Order order) {
        return orders.get().stream()
                .anyMatch(other -> other.stage() != Stage.PLACED && isSameDelivery(order, other.order()));
    }

    private Stream<Order> coming() {
        return book.get().stream()
                .filter(order -> order.status() == Order.Status.PLACED)
                .sorted(Comparator.comparing(Order::due));
    }

    private boolean isJustPlaced(Order order) {
        return order.status() == Order.Status.PLACED
                && order.asSent().isKept()
                && scheduling.today().equals(order.ordered())
                && order.arrived() == null;
    }

    private void update() {
        Terms terms = scheduling.terms().orElse(null);
        if (terms == null) {
            orders.set(List.of());
            next.set("");
            revision.set(revision.get() + 1);
            return;
        }
        countAge.set(countAge(terms.today()));
        List<WeekOrder> all = new ArrayList<>();
        Optional<Scheduled> made = scheduling.run().value().filter(its -> !asksForHolding());
        boolean outOfDate = scheduling.outOfDate().get();
        List<Delivery> suggested = made.map(its -> stillSuggested(its, terms)).orElse(new ArrayList<>());
        for (Order order : book.get()) {
            if (order.status() == Order.Status.DRAFT || isJustPlaced(order)) {
                Stage stage =
                        isJustPlaced(order) ? Stage.PLACED : order.number().isEmpty() ? Stage.DRAFT : Stage.ISSUED;
                List<Delivery> topUps = made.stream()
                        .flatMap(its -> suggested.stream()
                                .filter(delivery -> Consolidation.topsUp(
                                        delivery, order, its.schedule().model(), terms)))
                        .toList();
                suggested.removeAll(topUps);
                all.add(new WeekOrder(
                        stage,
                        order,
                        terms.sendBy(order),
                        Map.of(),
                        topUps.stream()
                                .filter(delivery -> !outOfDate)
                                .flatMap(delivery -> Terms.suggestion(delivery).lines().stream())
                                .toList()));
            }
        }
        made.map(its -> new OrderReasons(its.schedule()))
                .ifPresent(reasons ->
                        suggested.forEach(delivery -> all.add(suggestion(delivery, reasons, terms.today()))));
        all.sort(Comparator.comparing(WeekOrder::sendBy)
                .thenComparing(order -> order.order().due())
                .thenComparing(order -> order.order().supplier()));
        orders.set(all);
        LocalDate end = ThisWeek.end(
                terms.instance(),
                made.map(its -> its.schedule().model().horizon().start()).orElse(terms.today()));
        if (asksForHolding()) {
            headline.set(Texts.get("orders.holdingFirst"));
        } else if (outOfDate) {
            headline.set(Texts.get("orders.planningAgain"));
        } else if (made.isEmpty()) {
            headline.set(scheduling.run().running().get() ? Texts.get("app.working") : "");
        } else {
            String total = headline(all, end, terms);
            headline.set(scheduling.isProvisional() ? Texts.get("orders.soFar", total) : total);
        }
        moved.set(made.filter(its -> !outOfDate).map(Scheduled::moved).orElse(""));
        next.set(made.stream()
                .flatMap(its -> its.schedule().deliveries().stream())
                .filter(delivery -> !delivery.orderDate().isBefore(end))
                .min(Comparator.comparing(Delivery::orderDate))
                .map(delivery -> Texts.get(
                        "orders.next", delivery.supplier().name(), WrittenDate.withWeekday(delivery.orderDate())))
                .orElse(""));
        revision.set(revision.get() + 1);
    }

    /** Until the plan has been made again, it still has the deliveries that the buyer has since taken over. */
    private List<Delivery> stillSuggested(Scheduled made, Terms terms) {
        List<Order> known = OrderRows.orders(made.inputs().draft());
        List<Order> since =
                book.get().stream().filter(order -> !known.contains(order)).toList();
        return ThisWeek.deliveries(made.schedule()).stream()
                .filter(delivery -> terms.supplier(delivery.supplier().name()).isPresent()
                        && since.stream().noneMatch(other -> isSameDelivery(Terms.suggestion(delivery), other)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static WeekOrder suggestion(Delivery delivery, OrderReasons reasons, LocalDate today) {
        Order order = Terms.suggestion(delivery);
        Map<Order.Line, String> why = new HashMap<>();
        for (int i = 0; i < order.lines().size(); i++) {
            why.put(order.lines().get(i), reasons.of(delivery, delivery.lines().get(i)));
        }
        return new WeekOrder(
                Stage.SUGGESTED,
                order,
                delivery.orderDate().isBefore(today) ? today : delivery.orderDate(),
                why,
                List.of());
    }

    /** Goods that are free to keep are best bought for years ahead, which no buyer wants to see suggested. */
    boolean asksForHolding() {
        Draft draft = document.draft();
        return UsualOutlook.isPriced(draft)
                && UsualHolding.lacking(draft) > 0
                && document.reviewed().get().dataWarnings().stream()
                        .anyMatch(warning -> warning.kind() == DataWarning.Kind.FREE_STORAGE);
    }

    private String countAge(LocalDate today) {
        Optional<LocalDate> date = StockBook.date(document.draft());
        List<LocalDate> older = document.draft().rows(Table.ITEMS).stream()
                .flatMap(item -> Count.latest(item, date).stream())
                .map(Count::day)
                .filter(today::isAfter)
                .toList();
        return older.stream()
                .min(Comparator.naturalOrder())
                .map(oldest -> Texts.get("orders.countAge", older.size(), ChronoUnit.DAYS.between(oldest, today)))
                .orElse("");
    }

    private static boolean isSameDelivery(Order one, Order other) {
        return one.supplier().equals(other.supplier()) && one.due().equals(other.due());
    }

    private static String headline(List<WeekOrder> all, LocalDate end, Terms terms) {
        List<WeekOrder> unsent = all.stream()
                .filter(order -> order.stage() != Stage.PLACED && order.sendBy().isBefore(end))
                .filter(order -> order.order().lines().stream().anyMatch(line -> line.quantity() > 0))
                .toList();
        if (unsent.isEmpty()) {
            return Texts.get(
                    all.stream().anyMatch(order -> order.stage() == Stage.PLACED)
                            ? "orders.allPlaced"
                            : "orders.nothingToSend",
                    WrittenDate.withWeekday(end));
        }
        double total = unsent.stream()
                .mapToDouble(order ->
                        terms.quote(order.order()).preview(terms.today()).net().doubleValue())
                .sum();
        long today = unsent.stream()
                .filter(order -> order.sendBy().equals(terms.today()))
                .count();
        return Texts.get(
                today == 0 ? "orders.toSend" : today == unsent.size() ? "orders.toSendToday" : "orders.toSendSomeToday",
                unsent.size(),
                Money.of(total, terms.instance().currency()),
                today);
    }
}
