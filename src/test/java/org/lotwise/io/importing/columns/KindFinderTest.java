package org.lotwise.io.importing.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.model.draft.Field;

class KindFinderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Item,Min qty,Price ¶ Tea,1,4.20 ¶ Tea,50,3.90 => PRICES
            Date,Item,Qty,Price ¶ 2026-11-02,Tea,1,4.20 ¶ 2026-11-02,Tea,50,3.90 => PRICES
            Date,Item,Qty,Safety stock ¶ 2026-11-02,Tea,30,5 ¶ 2026-11-03,Jam,20,5 => STOCK
            Item,250,500 ¶ Box,0.62,0.55 => PRICES
            Item,On hand,Cost ¶ Tea,14,4.20 => STOCK
            Item,Qty,PurchasesUnitPrice,SalesUnitPrice ¶ Tea,34,3.20,7.99 => STOCK
            Date,Item,Qty,Price ¶ 2026-11-02,Tea,1,4.20 ¶ 2026-11-05,Tea,3,4.20 => HISTORY
            Item,Sep,Oct,Nov ¶ Tea,4,5,6 => HISTORY
            Date,Weather,Tea,Jam ¶ 2026-11-02,Rain,4,5 ¶ 2026-11-03,Sun,6,7 => HISTORY
            Item,Qty,Due ¶ Tea,20,2027-01-05 => ORDERS
            Item,Cases,Arriving ¶ Tea,20,Mon 4 Jan => ORDERS
            Vendor,Item,Qty,Received,Backordered ¶ North,Tea,20,5,15 => ORDERS
            PO,Supplier,Item,Qty,Due ¶ 7,North,Tea,20,2026-03-05 ¶ 8,North,Tea,30,2026-04-05 => HISTORY
            """)
    void findsWhatASheetIs(String rows, SheetKind kind) {
        Layout layout = Sheets.read(rows).tables().get(0).layout();

        assertThat(layout.kind()).isEqualTo(kind);
        assertThat(layout.rival()).isEmpty();
    }

    @Test
    void aStockBesideABarePriceMayBeAnyonesUntilTheUserSays() {
        String rows = "Item,Stock,Price ¶ Tea,14,4.20";

        assertThat(Sheets.read(rows).tables().get(0).layout().rival()).contains(SheetKind.STOCK);
        assertThat(Sheets.shown(Sheets.draft(rows, "sheet=prices"), Field.ITEM_NAME, Field.STOCK))
                .isEqualTo("Tea/");
    }
}
