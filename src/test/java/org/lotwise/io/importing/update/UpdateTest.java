package org.lotwise.io.importing.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.History;
import org.lotwise.io.importing.Sheets;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.StockBook;

class UpdateTest {
    private final Draft open = Sheets.draft(
                    "Item,Code,On hand,Used per day,Supplier,Cost ¶ Tea,T-1,40,2,North,2.50 ¶ Jam,J-1,30,1,North,1.50")
            .withSetting(Field.STOCK_DATE, "2026-12-14");

    @Test
    void aCountHasItsDayAndTheOtherItemsAreCarriedForward() {
        Draft counted = updated(open, "Stock count 18 December 2026 ¶ Code,Counted ¶ T-1,25")
                .draft();

        assertThat(StockBook.date(counted)).contains(LocalDate.of(2026, 12, 18));
        assertThat(Sheets.shown(counted, Field.ITEM_NAME, Field.STOCK, Field.STOCK_ESTIMATED))
                .isEqualTo("Tea/25/ + Jam/26/true");
    }

    @Test
    void aCountThatNamesNoDayIsTodays() {
        assertThat(StockBook.date(updated(open, "Item,On hand ¶ Tea,25").draft()))
                .contains(Sheets.TODAY);
    }

    @Test
    void anOverlappingLogExtendsAHistoryWithoutCountingTwice() {
        Draft first = updated(open, "Date,Item,Qty ¶ 2026-11-02,Tea,2 ¶ 2026-11-03,Tea,3 ¶ 2026-11-04,Tea,4")
                .draft();
        String later = "Date,Item,Qty ¶ 2026-11-03,Tea,3 ¶ 2026-11-04,Tea,5 ¶ 2026-11-06,Tea,10";
        Draft second = updated(first, later).draft();

        assertThat(HistoryCells.of(second.rows(Table.ITEMS).get(0))
                        .orElseThrow()
                        .total())
                .isEqualTo(2 + 3 + 5 + 10);
        assertThat(updated(second, later).changes()).isEmpty();
    }

    @Test
    void ordersEnterTheBookOnceAndChangeNoPrice() {
        String orders = "PO,Supplier,Item,Qty,Unit cost,Due ¶ 7,North,Tea,20,2.20,2027-01-05";
        Draft once = updated(open, orders).draft();

        assertThat(Sheets.shown(once, Field.ORDER_NUMBER, Field.LINE_ITEM, Field.LINE_QUANTITY, Field.LINE_UNIT_PRICE))
                .isEqualTo("7/Tea/20/2.2");
        assertThat(once.rows(Table.BREAKS)).isEqualTo(open.rows(Table.BREAKS));
        assertThat(updated(once, orders).draft()).isEqualTo(once);
    }

    @Test
    void aColumnOnOrderAddsOnlyWhatTheBookLacks() {
        Draft booked = updated(open, "PO,Supplier,Item,Qty,Due ¶ 7,North,Tea,20,2027-01-05")
                .draft();

        assertThat(Sheets.shown(
                        updated(booked, "Item,On order ¶ Tea,50").draft(), Field.ORDER_NUMBER, Field.LINE_QUANTITY))
                .isEqualTo("7/20 + /30");
    }

    @Test
    void aNumberedOrderTakesThePlaceOfAGuess() {
        Draft guessed = updated(open, "Item,On order ¶ Tea,50 ¶ Jam,10").draft();

        Draft booked = updated(
                        guessed, "PO,Supplier,Item,Qty,Due ¶ 7,North,Tea,20,2027-01-05 ¶ 7,North,Jam,10,2027-01-05")
                .draft();

        assertThat(Sheets.shown(booked, Field.ORDER_NUMBER, Field.LINE_ITEM, Field.LINE_QUANTITY))
                .isEqualTo("/Tea/30 + 7/Tea/20 + 7/Jam/10");
    }

    @Test
    void aSheetOfOrdersAndAColumnOnOrderAreNotAddedUp() {
        Draft both = updated(
                        open,
                        "Item,On hand,On order ¶ Tea,4,50 ¶  ¶ PO,Supplier,Item,Qty,Due ¶ 7,North,Tea,20,2027-01-05")
                .draft();

        assertThat(Sheets.shown(both, Field.ORDER_NUMBER, Field.LINE_QUANTITY)).isEqualTo("7/20 + /30");
    }

    @Test
    void aPromotionIsAddedOnceAndANewPriceEndsIt() {
        String promotion = "Supplier,Item,Price,Valid from,Valid to ¶ North,Tea,2,2026-12-15,2026-12-31";
        Draft promoted = updated(open, promotion).draft();

        assertThat(promoted.rows(Table.BREAKS)).isEqualTo(open.rows(Table.BREAKS));
        assertThat(Sheets.shown(promoted, Field.EVENT_ITEM, Field.EVENT_TO, Field.EVENT_CHANGE))
                .isEqualTo("Tea/2026-12-31/-0.2");
        assertThat(updated(promoted, promotion).changes()).isEmpty();
        assertThat(updated(promoted, "Supplier,Item,Price ¶ North,Jam,1.60")
                        .draft()
                        .rows(Table.EVENTS))
                .hasSize(1);
        assertThat(updated(promoted, "Supplier,Item,Price ¶ North,Tea,2.10")
                        .draft()
                        .rows(Table.EVENTS))
                .isEmpty();
    }

    @Test
    void aLaterListLeavesTodaysPricesAsTheyAre() {
        Draft later = updated(open, "Supplier,Item,Price,Valid from ¶ North,Tea,2.75,2027-02-01")
                .draft();

        assertThat(later.rows(Table.BREAKS)).isEqualTo(open.rows(Table.BREAKS));
        assertThat(Sheets.shown(later, Field.EVENT_ITEM, Field.EVENT_FROM, Field.EVENT_CHANGE))
                .isEqualTo("Tea/2027-02-01/0.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier,Item,Price ¶ North,Tea,2.65",
                "Supplier,Item,Price,Valid from ¶ North,Tea,2.65,2027-02-01"
            })
    void aListWithAnAnnouncedRiseDoesNotCountItTwice(String list) {
        Draft announced = open.withRows(
                Table.EVENTS,
                List.of(Row.empty(Table.EVENTS)
                        .with(Field.EVENT_KIND, "price")
                        .with(Field.EVENT_SUPPLIER, "North")
                        .with(Field.EVENT_FROM, "2027-02-01")
                        .with(Field.EVENT_CHANGE, 0.05)));

        Draft listed = updated(announced, list).draft();

        assertThat(listed.rows(Table.BREAKS)).isEqualTo(open.rows(Table.BREAKS));
        assertThat(Sheets.shown(listed, Field.EVENT_ITEM, Field.EVENT_FROM, Field.EVENT_CHANGE))
                .isEqualTo("Jam/2027-02-01/0.05 + Tea/2027-02-01/0.06");
        assertThat(updated(listed, list).draft()).isEqualTo(listed);
        assertThat(Sheets.shown(
                        updated(announced, "Supplier,Item,Price ¶ North,Tea,2.40")
                                .draft(),
                        Field.PRICE))
                .startsWith("2.4");
    }

    @Test
    void anItemThatNextWeeksLogLacksDidNotSellUnlessTheLogIsOfAFewItems() {
        Draft first = updated(open, "Date,Item,Qty ¶ 2026-11-02,Tea,2 ¶ 2026-11-03,Jam,3 ¶ 2026-11-04,Salt,4")
                .draft();

        Draft most = updated(first, "Date,Item,Qty ¶ 2026-11-05,Tea,2 ¶ 2026-11-06,Salt,1 ¶ 2026-11-07,Salt,1")
                .draft();
        Draft one = updated(first, "Date,Item,Qty ¶ 2026-11-05,Tea,2 ¶ 2026-11-06,Tea,1 ¶ 2026-11-07,Tea,1")
                .draft();

        assertThat(HistoryCells.of(most.rows(Table.ITEMS).get(1)).orElseThrow().periods())
                .extracting(History.Period::used)
                .containsExactly(0.0, 3.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(one.rows(Table.ITEMS).get(1))
                .isEqualTo(first.rows(Table.ITEMS).get(1));
    }

    @Test
    void aReceiptsNumberIsNotTheQuantitySold() {
        assertThat(updated(
                                open,
                                "Date,Receipt,Item,Qty ¶ 2026-11-02,9271,Tea,2 ¶ 2026-11-03,6388,Tea,3 ¶ 2026-11-04,5786,Tea,4")
                        .changes())
                .extracting(Change::what, Change::after)
                .containsExactly(tuple("Used, up to 2026-11-04", "9"));
    }

    @Test
    void aNewItemComesWithItsCount() {
        assertThat(Sheets.shown(updated(open, "Item,On hand ¶ Salt,7").draft(), Field.ITEM_NAME, Field.STOCK))
                .isEqualTo("Tea/20 + Jam/20 + Salt/7");
    }

    @Test
    void eachChangeIsListed() {
        assertThat(updated(open, "Item,Used per day,Supplier,Cost ¶ Tea,3,North,2.75 ¶ Jam,1,North,1.50")
                        .changes())
                .extracting(Change::item, Change::before, Change::after)
                .containsExactly(tuple("Tea", "730", "1,095"), tuple("Tea", "2.5", "2.75"));
    }

    private static Update updated(Draft open, String rows) {
        return Update.of(open, Sheets.draft(open, rows, "demand=forecast"), Update.Scope.PASTE, Sheets.TODAY);
    }
}
