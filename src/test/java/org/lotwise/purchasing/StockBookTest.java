package org.lotwise.purchasing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.History;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.LastCount;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

class StockBookTest {
    private static final LocalDate COUNTED = LocalDate.of(2027, 1, 4);
    private static final Instance SHOP = Instance.of(
                    5,
                    List.of(
                            Item.of("Oat drink, l", 365, 1, 1).toBuilder()
                                    .stock(10)
                                    .code("007")
                                    .build(),
                            Item.of("Cups 12", 730, 1, 1).toBuilder().stock(3).build()),
                    List.of(
                            Offer.of("Oat drink, l", "North", 0, new PriceBreak(0, 1)).toBuilder()
                                    .leadTimeDays(7)
                                    .build(),
                            Offer.of("Cups 12", "North", 0, new PriceBreak(0, 1))))
            .toBuilder()
            .stockDate(COUNTED)
            .openOrders(List.of(
                    new OpenOrder("Cups 12", 24, COUNTED.plusDays(3)),
                    new OpenOrder("Cups 12", 12, COUNTED.plusDays(7))))
            .build();

    @Test
    void rollingForwardLosesUseBeyondTheStockAndTakesNothingAsReceived() {
        Instance rolled = read(StockBook.rolledForward(Draft.of(SHOP), COUNTED.plusDays(7)));

        assertThat(rolled.items())
                .extracting(Item::stock, Item::stockEstimated)
                .containsExactly(tuple(3.0, true), tuple(0.0, true));
        assertThat(rolled.openOrders()).isEqualTo(SHOP.openOrders());
        assertThat(rolled.items().get(0).lastCount()).isEqualTo(new LastCount(COUNTED, 10, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 13", "3, 16"})
    void aDeliveryGivesTheSameStockWhetherItIsBookedAtOnceOrLater(int day, double expected) {
        Map<String, Double> cups = Map.of("Cups 12", 24.0);
        LocalDate week = COUNTED.plusDays(7);

        Draft atOnce =
                StockBook.rolledForward(StockBook.received(Draft.of(SHOP), cups, COUNTED.plusDays(day), false), week);
        Draft later =
                StockBook.received(StockBook.rolledForward(Draft.of(SHOP), week), cups, COUNTED.plusDays(day), false);

        assertThat(List.of(Shop.stock(atOnce, "Cups 12"), Shop.stock(later, "Cups 12")))
                .containsOnly(expected);
    }

    @Test
    void twoCountsAndWhatCameBetweenThemGiveTheSameHistoryInAnyOrderOfBooking() {
        Map<String, Double> came = Map.of("Oat drink, l", 12.0);
        LocalDate week = COUNTED.plusDays(7);
        Draft booked = StockBook.received(Draft.of(SHOP), came, COUNTED.plusDays(2), false);

        Draft inOrder = StockBook.counted(booked, Map.of("Oat drink, l", 8.0), week);
        Draft corrected = StockBook.counted(
                StockBook.counted(booked, Map.of("Oat drink, l", 18.0), week), Map.of("Oat drink, l", 8.0), week);
        Draft bookedLate = StockBook.received(
                StockBook.counted(Draft.of(SHOP), Map.of("Oat drink, l", 8.0), week), came, COUNTED.plusDays(2), true);

        // 10 + 12 - 8, over seven days.
        assertThat(inOrder.names(Field.HISTORY)).singleElement().asString().containsPattern("14|2 2 2 2 2 2 2");
        assertThat(List.of(corrected.names(Field.HISTORY), bookedLate.names(Field.HISTORY)))
                .containsOnly(inOrder.names(Field.HISTORY));
    }

    @Test
    void recordedSalesReplaceTheExpectedUseWheneverTheyAreBroughtIn() {
        UnaryOperator<Draft> sales = draft -> draft.withRows(
                Table.ITEMS,
                draft.rows(Table.ITEMS).stream()
                        .map(item -> item.get(Field.ITEM_NAME).equals("Tea")
                                ? HistoryCells.with(item, History.ofDays(MONDAY.minusDays(1), 1, 9, 30, 0, 50))
                                : item)
                        .toList());
        LocalDate friday = MONDAY.plusDays(4);
        Draft rolled = StockBook.rolledForward(Shop.draft(), friday);
        Draft known = sales.apply(Shop.draft());
        double thursday = ExpectedUse.in(known).of(known.rows(Table.ITEMS).get(2), MONDAY.plusDays(3), friday);
        double left = 200 - 80 - thursday;

        assertThat(thursday).isBetween(0.0, 2.0);
        assertThat(Shop.stock(rolled, "Tea")).isEqualTo(196);
        assertThat(Shop.stock(StockBook.rolledForward(known, friday), "Tea")).isCloseTo(left, within(0.01));
        assertThat(Shop.stock(StockBook.reestimated(rolled, sales.apply(rolled)), "Tea"))
                .isCloseTo(left, within(0.01));
        assertThat(ThisWeek.model(Shop.read(known), Scenario.AS_ENTERED, friday)
                        .items()
                        .get(2)
                        .openingStock())
                .isCloseTo(left, within(0.01));
    }

    @Test
    void aCountsDateThatWasWrittenByHandIsItsDate() {
        assertThat(StockBook.date(Shop.draft().withSetting(Field.STOCK_DATE, "4 Jan 2027")))
                .contains(MONDAY);
    }

    @Test
    void aPastedStockIsACountOfToday() {
        Draft before = Draft.of(SHOP);
        List<Row> items = before.rows(Table.ITEMS);
        Draft pasted =
                before.withRows(Table.ITEMS, List.of(items.get(0), items.get(1).with(Field.STOCK, "50")));

        assertThat(read(StockBook.asCount(before, pasted, COUNTED.plusDays(2)).draft())
                        .items())
                .extracting(Item::stock, Item::stockEstimated)
                .containsExactly(tuple(8.0, true), tuple(50.0, false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007 1200\ncups 12 8",
                "Code\tCount\r\n007\tOat drink, l\t1,200\r\n\r\nCups12\t8\r\n",
                "\"Oat drink, l\",1200\nCups 12;8",
                "oat drink, l: 1200.0\nCups 12 = 8",
                "007\t1 200\nCups 12\t8"
            })
    void takesACountByCodeOrName(String text) {
        assertThat(read(StockBook.counted(Draft.of(SHOP), CountText.read(Draft.of(SHOP), text, false), COUNTED))
                        .items())
                .extracting(Item::stock)
                .containsExactly(1200.0, 8.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7 5 | no item has",
                "007 many | does not end in a count",
                "007 -1 | does not end in a count",
                "Cups 12 | no item has",
                "Oat drink, l 4 | counted twice"
            })
    void refusesALineThatItCannotRead(String line, String fault) {
        assertThatThrownBy(() -> CountText.read(Draft.of(SHOP), "007 3\n" + line, false))
                .hasMessageContainingAll("Line 2", fault);
    }

    private static Instance read(Draft draft) {
        return Review.of(draft).require();
    }
}
