package org.lotwise.purchasing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.cost.Tolerance;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.Order;
import org.lotwise.model.Purchasing;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.Delivery;
import org.lotwise.schedule.DeliveryCalendar;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.PriceChanges;
import org.lotwise.schedule.Replay;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** The suppliers' terms for an order that is sent today: what each sells, at what price, and how soon it can come. */
public final class Terms {
    private final Instance instance;
    private final Horizon horizon;
    private final PriceChanges prices;
    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Map<String, Offer>> offers = new HashMap<>();

    /** A buyer who usually orders on Mondays can still send an order today, so this one knows no ordering days. */
    private final DeliveryCalendar sentToday;

    private final DeliveryCalendar usual;

    public Terms(Instance instance, LocalDate today) {
        this.instance = instance;
        prices = new PriceChanges(instance);
        instance.items().forEach(item -> items.put(item.name(), item));
        horizon = new Horizon(today, (int) Limit.HORIZON_DAYS.most());
        sentToday = new DeliveryCalendar(instance.withPurchasing(Purchasing.NONE), horizon);
        usual = new DeliveryCalendar(
                instance.withPurchasing(instance.purchasing().withOrders(List.of())), horizon);
        instance.offers()
                .forEach(offer -> offers.computeIfAbsent(offer.supplier(), absent -> new LinkedHashMap<>())
                        .put(offer.item(), offer));
    }

    /** A delivery of a schedule as an order that is in no book yet. */
    public static Order suggestion(Delivery delivery) {
        return new Order(
                "",
                delivery.supplier().name(),
                Order.Status.DRAFT,
                delivery.date(),
                delivery.lines().stream()
                        .map(line -> new Order.Line(
                                line.item().name(),
                                line.quantity(),
                                line.offer().packSize(),
                                null))
                        .toList());
    }

    /** Comparing two large instances would take longer than making their terms again. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isOf(Instance other, LocalDate day) {
        return instance == other && today().equals(day);
    }

    public Instance instance() {
        return instance;
    }

    public LocalDate today() {
        return horizon.start();
    }

    public Optional<Supplier> supplier(String name) {
        return instance.suppliers().stream()
                .filter(its -> its.name().equals(name))
                .findFirst();
    }

    public Optional<Item> item(String name) {
        return Optional.ofNullable(items.get(name));
    }

    public double volume(Order order) {
        return order.lines().stream()
                .mapToDouble(line ->
                        line.quantity() * item(line.item()).map(Item::volume).orElse(0.0))
                .sum();
    }

    /** The names of the items that a supplier sells. */
    public Set<String> itemsOf(String supplier) {
        return offers.getOrDefault(supplier, Map.of()).keySet();
    }

    public Optional<Offer> offer(String item, String supplier) {
        return Optional.ofNullable(offers.getOrDefault(supplier, Map.of()).get(item));
    }

    /** The smallest line of an item that the supplier takes. */
    public Optional<Order.Line> smallestLine(String item, String supplier) {
        return offer(item, supplier).map(offer -> {
            long packs = Math.max(1, (long) Math.ceil(offer.minimumOrder() / offer.packSize() - 1e-9));
            return new Order.Line(item, Replay.quantity(offer, packs), offer.packSize(), null);
        });
    }

    /** Whether an order that is sent today can come on a day. Without lines, it is enough that any item can. */
    public boolean canArrive(Order order, LocalDate day) {
        List<Offer> its = offersIn(order).toList();
        return its.isEmpty()
                ? offers.getOrDefault(order.supplier(), Map.of()).values().stream()
                        .anyMatch(offer -> sentToday.delivers(offer, horizon.day(day)))
                : its.stream().allMatch(offer -> sentToday.delivers(offer, horizon.day(day)));
    }

    /** The first such day from a given one on; empty if there is none within two years. */
    public Optional<LocalDate> firstArrival(Order order, LocalDate from) {
        return horizon.start()
                .datesUntil(horizon.last())
                .filter(day -> !day.isBefore(from) && canArrive(order, day))
                .findFirst();
    }

    /** The last of the buyer's ordering days on which it can go out; today if none is left. */
    public LocalDate sendBy(Order order) {
        int day = horizon.day(order.due());
        return offersIn(order)
                .map(offer -> usual.delivers(offer, day) ? usual.orderDate(offer, day) : today())
                .min(Comparator.naturalOrder())
                .orElse(today());
    }

    /** An unsent order at today's prices. */
    public Quote quote(Order unsent) {
        return quoteOn(unsent, today());
    }

    /** Likewise at the prices of another day, which an event may have changed. */
    public Quote quoteOn(Order unsent, LocalDate sent) {
        List<String> obstacles = new ArrayList<>();
        Order priced = unsent.withLines(unsent.lines().stream()
                .map(line -> priced(line, unsent.supplier(), sent, obstacles))
                .toList());
        if (priced.lines().stream().allMatch(line -> line.quantity() == 0)) {
            obstacles.add(Texts.get("book.noLines"));
        } else if (obstacles.isEmpty()) {
            checkDate(priced, obstacles);
        }
        return new Quote(priced, instance, supplier(unsent.supplier()), obstacles, belowMinimum(priced));
    }

    /** An amendment of a placed order. Its date is the buyer's to agree. */
    public Quote quoteAmendment(Order placed, Order changed) {
        List<String> obstacles = new ArrayList<>();
        LocalDate sent = Objects.requireNonNullElse(placed.ordered(), today());
        Order priced = changed.withLines(changed.lines().stream()
                .map(line -> placed.lines().contains(line)
                                || offer(line.item(), placed.supplier()).isEmpty()
                        ? line
                        : amended(line, placed, sent, obstacles))
                .toList());
        priced.lines().stream()
                .filter(line ->
                        line.quantity() < line.received() && !placed.lines().contains(line))
                .forEach(line -> obstacles.add(Texts.get("book.belowReceived", line.item(), line.received())));
        if (priced.due().isBefore(today())) {
            obstacles.add(Texts.get("book.datePast", WrittenDate.withWeekday(priced.due())));
        }
        return new Quote(priced, instance, supplier(placed.supplier()), obstacles, belowMinimum(priced));
    }

    /** A line keeps its agreed price, unless nothing has come yet and the same price list gives another for the new quantity. */
    private Order.Line amended(Order.Line line, Order placed, LocalDate sent, List<String> obstacles) {
        Order.Line repriced = priced(line, placed.supplier(), sent, obstacles);
        return placed.lines().stream()
                .filter(old -> old.item().equals(line.item()) && old.unitPrice() != null)
                .findFirst()
                .filter(old -> old.received() > 0
                        || !Objects.equals(
                                old.unitPrice(),
                                priced(old, placed.supplier(), sent, new ArrayList<>())
                                        .unitPrice()))
                .map(old -> old.withQuantity(line.quantity()))
                .orElse(repriced);
    }

    private void checkDate(Order order, List<String> obstacles) {
        if (!canArrive(order, order.due())) {
            String due = WrittenDate.withWeekday(order.due());
            obstacles.add(firstArrival(order, order.due())
                    .map(first -> Texts.get("book.outOfReach", due, WrittenDate.withWeekday(first)))
                    .orElse(Texts.get("book.neverInReach", due)));
        }
    }

    private Order.Line priced(Order.Line line, String supplier, LocalDate sent, List<String> obstacles) {
        Offer offer = offer(line.item(), supplier).orElse(null);
        if (offer == null) {
            if (line.quantity() > 0) {
                obstacles.add(Texts.get("book.notSold", line.item(), supplier));
            }
            return line;
        }
        double packs = line.quantity() / offer.packSize();
        if (Math.abs(packs - Math.rint(packs)) > 1e-6) {
            obstacles.add(Texts.get("book.brokenPack", line.item(), line.quantity(), offer.packSize()));
        }
        double units = line.quantity() > 0 ? line.quantity() : offer.packSize();
        double price = Replay.bill(prices.on(offer, sent), units) / units;
        if (prices.factor(offer, sent) != 1) {
            price = LastingPrices.rounded(price, offer.packSize(), instance.currency());
        }
        return new Order.Line(
                line.item(),
                line.quantity(),
                offer.packSize(),
                new BigDecimal(price, new MathContext(15)).doubleValue(),
                line.received(),
                line.cancelled(),
                line.description().isEmpty() || line.received() == 0 ? line.item() : line.description(),
                offer.articleCode());
    }

    private List<String> belowMinimum(Order order) {
        return order.lines().stream()
                .filter(line -> line.quantity() > 0)
                .flatMap(line -> offer(line.item(), order.supplier()).stream()
                        .filter(offer -> !Tolerance.reaches(line.quantity(), offer.minimumOrder()))
                        .map(offer -> Texts.get("book.belowMinimum", line.item(), offer.minimumOrder())))
                .toList();
    }

    private Stream<Offer> offersIn(Order order) {
        return order.lines().stream()
                .filter(line -> line.quantity() > 0)
                .flatMap(line -> offer(line.item(), order.supplier()).stream());
    }
}
