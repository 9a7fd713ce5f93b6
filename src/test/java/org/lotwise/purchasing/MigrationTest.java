package org.lotwise.purchasing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.Examples;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Order;
import org.lotwise.model.SuggestedLine;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

class MigrationTest {
    @Test
    void anIssuedOrderAndAChangedLineBecomeDrafts() {
        Draft migrated = Migration.of(open("book/issued-not-sent"));
        List<Order> drafts = OrderRows.orders(migrated).stream()
                .filter(order -> order.status() == Order.Status.DRAFT)
                .toList();

        assertThat(drafts)
                .extracting(Order::number, Order::supplier)
                .containsExactly(tuple("PO-20261221-1", "Hill Roasters"), tuple("", "Green Dairy"));
        assertThat(drafts.get(0).lines()).extracting(Order.Line::quantity).containsExactly(60.0, 3.5);
        assertThat(drafts.get(1).lines())
                .extracting(line -> line.quantity() / line.packSize())
                .containsExactly(15.0);
        // Of the 14 near lines, the drafts have three.
        assertThat(Shop.read(migrated).purchasing().suggestedLines())
                .hasSize(11)
                .contains(new SuggestedLine("Whole milk, l", "Green Dairy", LocalDate.of(2027, 1, 15), 14));
        assertThat(migrated.uses(List.of(Field.NEAR_LINES, Field.CHANGED_LINES, Field.UNSENT_NUMBERS)::contains))
                .isFalse();
    }

    @Test
    void sayingThatOneOfThePlumbersOrdersWasSentLeavesTheOthersAsTheyWereIssued() {
        Draft draft = Migration.of(open("book/plumber"));
        List<Order> issued = OrderRows.orders(draft);
        for (Order order : issued) {
            draft = OrderBook.sentAlready(draft, order, new Terms(Shop.read(draft), LocalDate.of(2026, 12, 22)))
                    .draft();
        }

        Order second = OrderRows.orders(draft).get(1);
        assertThat(OrderRows.orders(draft))
                .extracting(Order::number)
                .containsExactly("PO-20261221-1", "PO-20261221-2", "PO-20261221-3");
        assertThat(second.lines()).hasSize(1);
        assertThat(PurchaseOrder.of(second, second.asSent()).total()).isEqualByComparingTo("623");
        assertThat(second.ordered()).isEqualTo("2026-12-21");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-2/every-field", "format-3/every-field", "book/issued-not-sent", "book/plumber"})
    void whatWasOnItsWayStillIsAndMigratingAgainChangesNothing(String file) {
        Draft migrated = Migration.of(open(file));

        assertThat(Shop.read(migrated).openOrders())
                .containsExactlyInAnyOrderElementsOf(Shop.read(open(file)).openOrders());
        assertThat(migrated.rows(Table.OPEN_ORDERS)).isEmpty();
        assertThat(Migration.of(migrated)).isEqualTo(migrated);
    }

    @Test
    void whatCannotBeReadStaysWhereItWas() {
        Row undated = Row.empty(Table.OPEN_ORDERS)
                .with(Field.OPEN_ITEM, "Tea")
                .with(Field.OPEN_QUANTITY, "5")
                .with(Field.OPEN_DATE, "soon");
        Draft draft = Shop.draft()
                .withRows(Table.OPEN_ORDERS, List.of(undated))
                .withSetting(Field.CHANGED_LINES, "2027-01-14:k3=3");

        assertThat(Migration.of(draft)).isEqualTo(draft);
    }

    @Test
    void openingDatesAStockAndDropsTheEventsThatArePast() {
        Row event = Row.empty(Table.EVENTS)
                .with(Field.EVENT_SUPPLIER, "North")
                .with(Field.EVENT_ITEM, "Tea")
                .with(Field.EVENT_FROM, "2027-01-05");
        Row job = event.with(Field.EVENT_KIND, "use").with(Field.EVENT_QUANTITY, "30");
        Row holiday = event.with(Field.EVENT_KIND, "unavailable").with(Field.EVENT_TO, "2027-01-08");
        Row rise = event.with(Field.EVENT_KIND, "price").with(Field.EVENT_CHANGE, "0.08");
        Draft draft = Shop.draft().withRows(Table.EVENTS, List.of(job, holiday, rise));

        Upkeep later = Upkeep.of(draft, MONDAY.plusWeeks(1));
        Upkeep undated = Upkeep.of(draft.withSetting(Field.STOCK_DATE, ""), MONDAY.plusWeeks(1));

        // The job has used stock since the count, so it still matters.
        assertThat(later.draft().rows(Table.EVENTS)).containsExactly(job, rise);
        assertThat(undated.draft().rows(Table.EVENTS)).containsExactly(rise);
        assertThat(undated.notes().get(0)).contains("had no date", "2027-01-11");
        Draft folded = LastingPrices.folded(undated.draft(), MONDAY.plusWeeks(1));
        assertThat(folded.names(Field.PRICE)).containsExactly("18", "16.8", "0.1", "4.32", "1");
        assertThat(folded.rows(Table.EVENTS)).isEmpty();
    }

    private static Draft open(String name) {
        return InstanceJson.open(Examples.file(name + ".json")).draft();
    }
}
