package org.lotwise.purchasing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.order.PurchaseOrderText;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.model.Order.Status;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.OrderBook.Booked;
import org.lotwise.ui.state.document.Cascade;

class OrderBookTest {
    private static final LocalDate THURSDAY = MONDAY.plusDays(3);
    private static final Booked PLACED = Shop.placed();

    @TempDir
    Path folder;

    @Test
    void placingNumbersAnOrderPricesItAndPutsItOnItsWay() {
        assertThat(PLACED.order().number()).isEqualTo("PO-20270104-1");
        assertThat(PLACED.order().lines()).extracting(Order.Line::unitPrice).containsExactly(16.8, 0.1);
        assertThat(Shop.read(PLACED.draft()).openOrders())
                .containsExactly(
                        new OpenOrder("Beans", 60, THURSDAY, "North", "PO-20270104-1"),
                        new OpenOrder("Cups", 100, THURSDAY, "North", "PO-20270104-1"));
    }

    @Test
    void aNumberInTheBookIsNotGivenOutAgainThoughTheCounterIsLost() {
        Draft draft = PLACED.draft().withSetting(Field.ORDERS_NUMBERED, "");

        assertThat(OrderBook.placed(draft, Shop.unsent(), terms(draft, MONDAY))
                        .order()
                        .number())
                .isEqualTo("PO-20270104-2");
    }

    @Test
    void aDeliveryOutOfReachIsRefusedWithTheNextPossibleDay() {
        // Sent on Wednesday, three days make it Saturday, when nothing is received.
        assertThatThrownBy(() -> OrderBook.placed(Shop.draft(), Shop.unsent(), terms(Shop.draft(), MONDAY.plusDays(2))))
                .hasMessageContainingAll("cannot arrive on Thu 2027-01-07", "Mon 2027-01-11");
    }

    @Test
    void aBuyerWhoOrdersOnMondaysCanStillSendOneOnTuesday() {
        Draft draft = Shop.draft().withSetting(Field.ORDER_DAYS, "Mon");
        Terms tuesday = terms(draft, MONDAY.plusDays(1));

        assertThat(tuesday.quote(Shop.unsent().withDue(MONDAY.plusDays(4))).obstacles())
                .isEmpty();
        assertThat(tuesday.sendBy(Shop.unsent().withDue(MONDAY.plusDays(11)))).isEqualTo(MONDAY.plusDays(7));
    }

    @Test
    void aQuoteSaysWhatIsMissing() {
        Quote quote =
                terms(Shop.draft(), MONDAY).quote(Shop.unsent().withLines(List.of(new Order.Line("Tea", 8, 1, null))));

        assertThat(List.of(quote.goods(), quote.fee(), quote.missingForMinimum(), quote.missingForFreeDelivery()))
                .containsExactly(32.0, 15.0, 68.0, 468.0);
        assertThat(quote.cautions()).containsExactly("\"Tea\" is sold from 10 units.");
    }

    @Test
    void itPrintsAsItWasSentWhateverBecomesOfTheData() {
        String sent = printed(PLACED.draft());
        Draft changed = rename(rename(PLACED.draft(), Field.ITEM_NAME, "Coffee"), Field.SUPPLIER_NAME, "Nord")
                .withSetting(Field.BUYER_NAME, "New owners")
                .withSetting(Field.CURRENCY, "CHF")
                .withSetting(Field.TAX_RATE, "0.2");
        changed = changed.withRows(
                Table.BREAKS,
                changed.rows(Table.BREAKS).stream()
                        .map(step -> step.with(Field.PRICE, 99.0))
                        .toList());
        Draft redated = OrderBook.redated(changed, OrderRows.orders(changed).get(0), MONDAY.plusDays(9))
                .draft();
        Draft deleted = Cascade.delete(Cascade.delete(redated, Table.ITEMS, Set.of(0, 2)), Table.SUPPLIERS, Set.of(0));

        assertThat(Shop.read(redated).openOrders().get(0))
                .isEqualTo(new OpenOrder("Coffee", 60, MONDAY.plusDays(9), "Nord", "PO-20270104-1"));
        assertThat(List.of(printed(changed), printed(redated), printed(deleted)))
                .containsOnly(sent);
        assertThat(Review.of(deleted).warnings()).anyMatch(warning -> warning.contains("\"Coffee\" is on order"));
    }

    @Test
    void receivingSixtyOfAHundredAndThenTheRestBooksAHundred() {
        Booked part = OrderBook.received(
                PLACED.draft(),
                PLACED.order(),
                new Receipt(THURSDAY, List.of(60.0, 60.0), Optional.of(MONDAY.plusDays(4)), false));
        Booked rest = OrderBook.received(
                part.draft(),
                part.order(),
                new Receipt(
                        THURSDAY, List.of(0.0, part.order().lines().get(1).outstanding()), Optional.empty(), false));

        assertThat(Shop.read(part.draft()).openOrders())
                .extracting(OpenOrder::quantity, OpenOrder::date)
                .containsExactly(tuple(40.0, MONDAY.plusDays(4)));
        assertThat(Shop.stock(rest.draft(), "Cups")).isEqualTo(50 - 30 + 100);
        assertThat(OrderRows.orders(rest.draft())).extracting(Order::status).containsExactly(Status.RECEIVED);
    }

    @Test
    void aRestThatWillNotComeClosesTheOrder() {
        Booked booked = OrderBook.received(
                PLACED.draft(), PLACED.order(), new Receipt(THURSDAY, List.of(48.0, 100.0), Optional.empty(), false));

        assertThat(booked.order().lines().get(0).cancelled()).isEqualTo(12);
        assertThat(Shop.read(booked.draft()).openOrders()).isEmpty();
    }

    @Test
    void goodsThatACountIncludedAreNotAddedTwice() {
        Draft counted = StockBook.counted(PLACED.draft(), Map.of("Beans", 63.0), THURSDAY);
        Draft included = OrderBook.received(
                        counted, PLACED.order(), new Receipt(THURSDAY, List.of(60.0, 100.0), Optional.empty(), true))
                .draft();
        Draft excluded = OrderBook.received(
                        counted, PLACED.order(), new Receipt(THURSDAY, List.of(60.0, 100.0), Optional.empty(), false))
                .draft();

        assertThat(StockBook.countSince(counted, Set.of("Beans", "Cups"), THURSDAY))
                .contains(THURSDAY);
        assertThat(StockBook.countSince(counted, Set.of("Cups"), THURSDAY)).isEmpty();
        assertThat(List.of(Shop.stock(included, "Beans"), Shop.stock(included, "Cups"), Shop.stock(excluded, "Beans")))
                .containsExactly(63.0, 120.0, 123.0);
    }

    @Test
    void anAmendmentIsARevisionAtTheAgreedPrices() {
        Draft dearer = PLACED.draft()
                .withRows(
                        Table.BREAKS,
                        PLACED.draft().rows(Table.BREAKS).stream()
                                .map(step -> step.with(Field.PRICE, 2 * step.number(Field.PRICE)))
                                .toList());
        Order placed = PLACED.order();
        Order changed = placed.withLines(
                List.of(placed.lines().get(0), placed.lines().get(1).withQuantity(200)));

        Booked amended = OrderBook.amended(dearer, placed, changed, terms(dearer, MONDAY.plusDays(1)));

        assertThat(amended.order().lines()).extracting(Order.Line::unitPrice).containsExactly(16.8, 0.1);
        assertThat(printed(amended.draft()))
                .startsWith("Purchase order PO-20270104-1, revision 1\nAmended on Tue 2027-01-05");
        assertThat(OrderBook.amended(dearer, placed, placed, terms(dearer, MONDAY))
                        .draft())
                .isEqualTo(dearer);
    }

    @Test
    void anAmendedLineKeepsItsPriceAfterANewListOrADelivery() {
        OrderBook.Booked placed = Shop.placed();
        Draft dearer = placed.draft()
                .withRows(
                        Table.BREAKS,
                        placed.draft().rows(Table.BREAKS).stream()
                                .map(step -> step.with(Field.PRICE, 2 * step.number(Field.PRICE)))
                                .toList());
        OrderBook.Booked partly = OrderBook.received(
                placed.draft(),
                placed.order(),
                new Receipt(MONDAY, List.of(12.0, 0.0), Optional.of(MONDAY.plusDays(3)), false));

        assertThat(priceOfFewerBeans(placed.draft(), placed.order())).isEqualTo(18);
        assertThat(priceOfFewerBeans(dearer, placed.order())).isEqualTo(16.8);
        assertThat(priceOfFewerBeans(partly.draft(), partly.order())).isEqualTo(16.8);
    }

    private static Double priceOfFewerBeans(Draft draft, Order order) {
        Order fewer = order.withLines(
                List.of(order.lines().get(0).withQuantity(48), order.lines().get(1)));
        return new Terms(Shop.read(draft), MONDAY)
                .quoteAmendment(order, fewer)
                .order()
                .lines()
                .get(0)
                .unitPrice();
    }

    @Test
    void aPackCostsWholeCentsAfterARiseByAPercentage() {
        Draft risen = Shop.draft()
                .withRows(
                        Table.EVENTS,
                        List.of(Row.empty(Table.EVENTS)
                                .with(Field.EVENT_KIND, "price")
                                .with(Field.EVENT_SUPPLIER, "North")
                                .with(Field.EVENT_FROM, MONDAY.toString())
                                .with(Field.EVENT_CHANGE, 0.033)));

        for (Draft draft : List.of(risen, LastingPrices.folded(risen, MONDAY))) {
            PurchaseOrder order =
                    new Terms(Shop.read(draft), MONDAY).quote(Shop.unsent()).preview(MONDAY);
            // 6 × 16.80 × 1.033 is 104.1264.
            assertThat(order.lines().get(0).price().orElseThrow().pack()).isEqualByComparingTo("104.13");
        }
    }

    @Test
    void aCancelledOrderStaysInTheBookAndCountsForNothing() {
        Draft draft = OrderBook.cancelled(PLACED.draft(), PLACED.order()).draft();

        assertThat(Shop.read(draft).openOrders()).isEmpty();
        assertThat(printed(draft)).contains("has been cancelled", "Beans");
    }

    /** Whatever is done, each unit ordered is received, cancelled or on its way, and the book comes back from a file. */
    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "csv"})
    void aBusyBookAddsUpAndSurvivesSaving(String extension) {
        Random random = new Random(7);
        Draft draft = Shop.draft();
        double cupsIn = 0;
        for (int step = 0; step < 120; step++) {
            List<Order> open = OrderRows.orders(draft).stream()
                    .filter(order -> order.status() == Status.PLACED)
                    .toList();
            int action = open.isEmpty() ? 0 : random.nextInt(5);
            Order order = open.isEmpty() ? null : open.get(random.nextInt(open.size()));
            if (action < 2) {
                draft = OrderBook.placed(draft, Shop.unsent().withNote("=Note, \"" + step + "\""), terms(draft, MONDAY))
                        .draft();
            } else if (action == 2) {
                draft = OrderBook.cancelled(draft, order).draft();
            } else {
                List<Double> units = order.lines().stream()
                        .map(line -> Math.floor(line.outstanding() * random.nextDouble()))
                        .toList();
                cupsIn += units.get(1);
                draft = OrderBook.received(
                                draft,
                                order,
                                new Receipt(
                                        MONDAY,
                                        units,
                                        Optional.of(THURSDAY).filter(day -> random.nextBoolean()),
                                        false))
                        .draft();
            }
        }
        Path file = folder.resolve("book." + extension);
        InstanceFiles.save(draft, file);
        Draft back = InstanceFiles.open(List.of(file)).draft();

        List<Order> book = OrderRows.orders(back);
        double settled = book.stream()
                .mapToDouble(order ->
                        order.lines().get(1).received() + order.lines().get(1).cancelled())
                .sum();
        double coming = Shop.read(back).openOrders().stream()
                .filter(open -> open.item().equals("Cups"))
                .mapToDouble(OpenOrder::quantity)
                .sum();
        assertThat(book).hasSizeGreaterThan(40).isEqualTo(OrderRows.orders(draft));
        assertThat(settled + coming).isEqualTo(100.0 * book.size());
        assertThat(Shop.stock(back, "Cups")).isEqualTo(50 + cupsIn);
    }

    private static Terms terms(Draft draft, LocalDate today) {
        return new Terms(Shop.read(draft), today);
    }

    private static String printed(Draft draft) {
        Order order = OrderRows.orders(draft).get(0);
        return PurchaseOrderText.of(PurchaseOrder.of(order, order.asSent()));
    }

    private static Draft rename(Draft draft, Field name, String other) {
        var rows = new ArrayList<>(draft.rows(name.table()));
        rows.set(0, rows.get(0).with(name, other));
        return Cascade.edit(draft, name.table(), rows);
    }
}
