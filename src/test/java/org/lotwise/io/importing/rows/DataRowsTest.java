package org.lotwise.io.importing.rows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.io.importing.question.Question;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.state.document.Typing;

class DataRowsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Item,Shop stock,Van stock ¶ Bolt,6,6 ¶ Nut,2, => Bolt//12 + Nut//2
            Item,Sold (Nov 2026),On hand ¶ Tea,120,45 => Tea/1440/45
            Item,Used Sep-Nov,On hand ¶ Tea,120,45 => Tea/480/45
            Item,Avg daily sales,On hand ¶ Tea,4.5,45 => Tea/1642.5/45
            Item,Size,Colour,On hand ¶ Tee,S,Red,1 ¶ Tee,S,Blue,2 ¶ Tee,M,Red,3 => Tee (S, Red)//1 + Tee (S, Blue)//2 + Tee (M, Red)//3
            Item,Used per week,On hand ¶ ,-,- ¶ Tea,1,2 => Tea/52/2
            Sales 1 Sep 2026 - 12 Nov 2026 ¶ Item,Units sold ¶ Tea,100 => Tea/500/
            Item,On hand ¶ DAIRY ¶ Milk,4 ¶ Total,4 => Milk//4
            """)
    void eachItemGetsItsYearlyDemandAndItsWholeStock(String rows, String items) {
        assertThat(Sheets.shown(Sheets.draft(rows), Field.ITEM_NAME, Field.DEMAND, Field.STOCK))
                .isEqualTo(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100/week", "100/month", "3/day", "7/quarter"})
    void aTypedDemandIsTheImportedOne(String written) {
        assertThat(Sheets.draft("Item,Demand ¶ Tea," + written)
                        .rows(Table.ITEMS)
                        .get(0)
                        .number(Field.DEMAND))
                .isEqualTo(Row.parse(Typing.toCell(Field.DEMAND, written, false)));
    }

    @Test
    void anAbsurdLeadTimeIsDoubted() {
        String rows = "Item,Supplier,Price,Lead time ¶ Tea,North,4,604800";

        assertThat(Sheets.read(rows).questions())
                .singleElement()
                .extracting(Question::text)
                .asString()
                .contains("604,800");
        assertThat(Sheets.shown(Sheets.draft(rows, "lead=seconds"), Field.LEAD_TIME))
                .isEqualTo("7");
    }
}
