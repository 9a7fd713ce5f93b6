package org.lotwise.io.importing.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.io.importing.question.Question;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

class ColumnQuestionsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Item,On hand,Usage before tax ¶ Tea,4,120 => demand
            Item,Used per week,Opening stock ¶ Tea,4,120 => stock
            Item,Supplier,Price,Wait (days) ¶ Tea,North,4.20,5 => lead-time
            Item,Supplier,Price,Gets cheaper ¶ Tea,North,4.20,50 ¶ Tea,North,3.90,100 => from
            Item,On hand,Cost,Rep ¶ Tea,4,2.10,Hill Farm ¶ Jam,5,1.10,Hill Farm ¶ Oil,6,3.10,Bookers => supplier
            Item,On hand,Orders afloat ¶ Tea,4,24 => on-order
            Item,Stock A,Stock B ¶ Tea,4,120 => site-stock
            Item,Supplier,Price,Aktion ¶ Tea,North,4.20,10% => percent-off
            """)
    void aQuestionOffersTheRightAnswer(String rows, String meaning) {
        assertThat(Sheets.read(rows).questions())
                .singleElement()
                .satisfies(question -> assertThat(question.answers())
                        .extracting(Question.Answer::value)
                        .contains(meaning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Charge out,9.50,38.00",
                "Earliest expiry,03/2029,11/2028",
                "Strength,0.9%,250mg",
                "Reorder point,20,30",
                "Sales account,200,200"
            })
    void whatChangesNoPlanIsLeftOutUnasked(String column) {
        Draft draft = Sheets.draft(
                "Item,On hand,Cost,%s ¶ Tea,4,3.85,%s ¶ Jam,5,16.40,%s".formatted((Object[]) column.split(",", -1)));

        assertThat(Sheets.shown(draft, Field.BREAK_ITEM, Field.PRICE)).isEqualTo("Tea/3.85 + Jam/16.4");
    }

    @Test
    void aStockListWithoutADemandSaysWhichColumnsMightHoldIt() {
        assertThat(Sheets.read("Item,On hand,Par ¶ Tea,4,12").loaded().notes())
                .anySatisfy(note -> assertThat(note).contains("Demand", "C (Par)"));
    }
}
