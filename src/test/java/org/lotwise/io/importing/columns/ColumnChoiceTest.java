package org.lotwise.io.importing.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.importing.Sheets;

class ColumnChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Blend,In stock ¶ Assam,4 ¶ Ceylon,5 => item stock
            Plant,Nursery,On hand ¶ Box,Hillier,4 ¶ Yew,Hillier,5 => item ignore stock
            Material,Description,On hand ¶ 100010,Bolt,4 ¶ 100011,Nut,5 => code item stock
            Name,In stock?,Stock ¶ Tea,1,48 ¶ Jam,1,20 => item ignore stock
            Item,Cost,Price,On hand ¶ Tea,2.10,4.50,4 => item price ignore stock
            Date,Customer,Item,Qty,Net ¶ 2026-11-02,Ann,Tea,4,40.00 ¶ 2026-11-03,Bob,Jam,2,6.00 => period ignore item demand ignore
            Date,Supplier,Item,Qty,Cost ¶ 2026-11-02,North,Tea,4,40.00 ¶ 2026-11-03,North,Tea,2,20.00 => period supplier item demand ignore
            Date,Supplier,Item,Qty,Cost ¶ 2026-11-02,North,Tea,40,10.00 ¶ 2026-11-03,North,Tea,42,10.00 => period supplier item demand price
            Colour,Code,Tubes on shelf,Tubes a month ¶ Ash,7.1,6,8 ¶ Copper,7.4,3,2 => item code stock demand
            Item,Dealer,MSRP ¶ Amp,42.00,79.99 => item price ignore
            Item,Stock in,Stock out,Balance ¶ Bolt,50,70,80 => item ignore demand stock
            Part,Cost,Truck,Shop,Used/mo ¶ Fuse,6.50,4,20,18 => item price stock site-stock demand
            Item,On hand,Avg cost,Last cost ¶ Valve,4,12.10,12.50 => item stock ignore price
            Item,Was,Now ¶ Tea,3.10,3.25 => item ignore price
            Item,On hand,Order qty,Cost ¶ Tea,4,50,2.10 => item stock ignore price
            Stem,Stems per wrap,Price per stem ¶ Rose,20,0.85 => item pack-size price
            Item,Price,Delivery ¶ Tea,3.20,3-5 days ¶ Jam,2.10,Next day => item price lead-time
            Libellé,PU HT,PU HT par 10 ¶ Verre,2.40,2.20 => item price price-at
            Item,Bar,Cellar,Total,Cost ¶ Gin,2,6,8,16.20 ¶ Rum,1,4,5,14.10 => item ignore ignore stock price
            Item,Shop stock,Van stock ¶ Bolt,2,6 => item stock site-stock
            Yarn,Colour,In stock ¶ Merino,Red,24 ¶ Merino,Blue,18 => item variant stock
            Yarn,Colour,In stock ¶ Merino,Red,24 ¶ Cotton,Blue,18 => item ignore stock
            Date,Taken by,Item taken,No. taken ¶ 2026-12-01,Dave,Cable,2 ¶ 2026-12-02,Sam,Cable,3 => period ignore item demand
            Item,Qty ordered,Required ¶ Steel,40,2026-12-28 ¶ Angle,10,2026-12-30 => item on-order due-date
            """)
    void wordsAndValuesDecideTogether(String rows, String roles) {
        assertThat(Sheets.read(rows).tables().get(0).layout().columns())
                .extracting(column -> column.role().id())
                .containsExactly(roles.split(" ", -1));
    }
}
