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
