package org.lotwise.io.importing.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.demand.History;
import org.lotwise.io.importing.Sheets;
import org.lotwise.model.Order;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.OrderRows;
import org.lotwise.model.draft.Table;

class LogRowsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Date,Item,Qty ¶ 2026-11-02,Tea,2 ¶ 2026-11-02,Tea,3 ¶ 2026-11-04,Tea,1 => 2026-11-02 => 3 => 6
            Date,Item,Qty,Status ¶ 2026-11-02,Tea,2,Paid ¶ 2026-11-03,Tea,3,Refunded ¶ 2026-11-04,Tea,1,Paid => 2026-11-02 => 3 => 3
            Date,Item,Type,Qty ¶ 2026-11-01,Tea,Purchase,50 ¶ 2026-11-02,Tea,Sale,-2 ¶ 2026-11-04,Tea,Sale,-3 => 2026-11-02 => 3 => 5
            Date,Item,Change ¶ 2026-11-01,Tea,50 ¶ 2026-11-02,Tea,-2 ¶ 2026-11-04,Tea,-3 => 2026-11-02 => 3 => 5
            Item,Date,Qty ¶ Tea,, ¶ ,2026-11-02,2 ¶ ,2026-11-04,1 => 2026-11-02 => 3 => 3
            Date,Item,Qty ¶ 2026-11-02,Tea,2 ¶ 2026-11-09,Tea,3 ¶ 2026-11-16,Tea,1 => 2026-11-02 => 21 => 6
            Month,Tea ¶ Oct 2026,40 ¶ Nov 2026,50 => 2026-10-01 => 61 => 90
            Item,KW 45,KW 46 ¶ Tea,12,13 => 2026-11-02 => 14 => 25
            """)
    void useBecomesAHistory(String rows, LocalDate from, int days, double used) {
        History history =
                HistoryCells.of(Sheets.draft(rows).rows(Table.ITEMS).get(0)).orElseThrow();

        assertThat(history.from()).isEqualTo(from);
        assertThat(history.end()).isEqualTo(from.plusDays(days));
        assertThat(history.total()).isEqualTo(used);
    }

    @Test
    void whatIsStillToComeEntersTheBook() {
        Draft draft = Sheets.draft(
                "PO,Supplier,Item,Ordered,Received,Unit cost,Due ¶ 7,North,Tea,20,5,2.50,2027-01-05 ¶ ,,Jam,10,0,1.50, ¶ 8,South,Salt,6,6,0.40,2026-12-20");

        assertThat(OrderRows.orders(draft)).singleElement().satisfies(order -> {
            assertThat(List.of(order.number(), order.supplier(), order.status(), order.due(), order.dueGuessed()))
                    .isEqualTo(List.of("7", "North", Order.Status.PLACED, LocalDate.of(2027, 1, 5), false));
            assertThat(order.lines())
                    .containsExactly(new Order.Line("Tea", 15, 1, 2.5), new Order.Line("Jam", 10, 1, 1.5));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Arrived?,No,Yes", "Date received,,2026-12-15"})
    void anOrderThatHasComeIsLeftOut(String column) {
        Draft draft = Sheets.draft("Item,Qty,ETA,%s ¶ Tea,20,2026-12-29,%s ¶ Jam,10,2026-12-15,%s"
                .formatted((Object[]) column.split(",", -1)));

        assertThat(Sheets.shown(draft, Field.LINE_ITEM, Field.LINE_QUANTITY)).isEqualTo("Tea/20");
    }

    @Test
    void goodsWithoutADateComeAfterTheLeadTimeAsAGuess() {
        Draft draft = Sheets.draft("Item,On hand,On order,Supplier,Cost,Lead time ¶ Tea,4,20,North,2.50,10");

        assertThat(Sheets.shown(draft, Field.ORDER_SUPPLIER, Field.ORDER_DUE, Field.ORDER_DUE_GUESSED))
                .isEqualTo("North/2027-01-03/true");
    }

    @Test
    void aStockListMaySayWhenItsGoodsCome() {
        Draft draft = Sheets.draft("Item,In stock,On order,Due ¶ Tea,4,20,05/01/2027 ¶ Jam,6,,");

        assertThat(Sheets.shown(draft, Field.LINE_ITEM, Field.ORDER_DUE, Field.ORDER_DUE_GUESSED))
                .isEqualTo("Tea/2027-01-05/");
    }

    @Test
    void datesThatCanBeReadInTwoWaysAreAskedAbout() {
        String rows = "Date,Item,Qty ¶ 02/03/2026,Tea,2 ¶ 04/03/2026,Tea,1";

        assertThat(Sheets.read(rows).questions()).hasSize(1);
        assertThat(HistoryCells.of(Sheets.draft(rows, "dates=month-first")
                                .rows(Table.ITEMS)
                                .get(0))
                        .orElseThrow()
                        .from())
                .isEqualTo("2026-02-03");
    }

    @Test
    void aLogOfCodesGetsItsNamesFromALaterList() {
        Draft draft =
                Sheets.draft("Date,SKU,Qty ¶ 2026-11-02,T-1,2 ¶ 2026-11-04,T-1,1 ¶  ¶ SKU,Product,On hand ¶ T-1,Tea,9");

        assertThat(Sheets.shown(draft, Field.ITEM_NAME, Field.CODE, Field.STOCK))
                .isEqualTo("Tea/T-1/9");
        assertThat(HistoryCells.of(draft.rows(Table.ITEMS).get(0)).orElseThrow().total())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Sep,Oct,Nov ¶ Tea,1e308,1e308,5",
                "Item,Cases on order,Units per case,Due ¶ Tea,1e308,12,2027-01-05"
            })
    void aFigureThatOverflowsIsAFault(String rows) {
        assertThat(Sheets.read(rows).faults()).isNotEmpty().allMatch(fault -> fault.contains("row 2"));
    }

    @Test
    void aPricePaidGivesWayToAList() {
        Draft draft = Sheets.draft(
                "Date,Supplier,Item,Qty,Unit cost ¶ 2026-10-03,North,Tea,12,1.45 ¶ 2026-10-24,North,Tea,18,1.50 ¶ 2026-10-25,North,Jam,18,3 ¶  ¶ Item,Supplier,Price ¶ Jam,North,3.20");

        assertThat(Sheets.shown(draft, Field.BREAK_ITEM, Field.PRICE)).isEqualTo("Jam/3.2 + Tea/1.5");
    }
}
