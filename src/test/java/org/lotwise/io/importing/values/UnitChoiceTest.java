package org.lotwise.io.importing.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.io.importing.Sheets;
import org.lotwise.io.importing.question.Question;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

class UnitChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Item,Case size,Case cost,On hand ¶ Cola,12,24,30 => 30 => 2
            Item,Case size,Case cost,Cases on hand ¶ Cola,12,24,3 => 36 => 2
            Item,Case size,Case cost,On hand (bottles) ¶ Cola,12,24,3 => 3 => 2
            Item,Case size,Case cost,On hand,Stock value ¶ Cola,12,24,3,72 => 36 => 2
            Item,On hand,Unit,Cost ¶ Cola,3,case of 12,24 => 36 => 2
            Item,Price per sack,On hand ¶ Malt 25kg,31.5,3 => 3 => 31.5
            """)
    void theStockAndThePriceAreForOneUnit(String rows, String stock, String price) {
        Draft draft = Sheets.draft(rows);

        assertThat(Sheets.shown(draft, Field.STOCK)).isEqualTo(stock);
        assertThat(Sheets.shown(draft, Field.PRICE)).isEqualTo(price);
    }

    @ParameterizedTest
    @CsvSource({"packs, 24/936", "units, 2/78"})
    void aStockOfLessThanAPackIsAskedAbout(String answer, String item) {
        String rows = "Item,Case size,Case cost,On hand,Weekly usage ¶ Ketchup,12,38.50,2,1.5";

        assertThat(Sheets.read(rows).questions())
                .singleElement()
                .extracting(Question::text)
                .asString()
                .contains("packs or units");
        assertThat(Sheets.shown(Sheets.draft(rows, "quantities=" + answer), Field.STOCK, Field.DEMAND))
                .isEqualTo(item);
    }

    @ParameterizedTest
    @CsvSource({"ab 10 VE, ''", "10+, quantities=packs"})
    void aTierJustBelowThePriceOfAPackIsAPacksToo(String tier, String answer) {
        Draft draft = Sheets.draft(
                "Artikel,VE,Preis je VE," + tier + " ¶ Becher,50,4.50,4.20", answer.isEmpty() ? "names=words" : answer);

        assertThat(Sheets.shown(draft, Field.FROM, Field.PRICE)).isEqualTo("0/0.09 + 500/0.084");
    }

    @Test
    void tiersInBoxesCountBoxesBesideAPricePerBox() {
        assertThat(Sheets.shown(
                        Sheets.draft("Item,Qty per box,Price per box,10+ boxes ¶ Gloves,100,5.50,5.10"),
                        Field.FROM,
                        Field.PRICE))
                .isEqualTo("0/0.055 + 1000/0.051");
    }
}
