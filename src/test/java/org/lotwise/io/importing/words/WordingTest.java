package org.lotwise.io.importing.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Reams used per week => USE PER PERIOD RECURRING UNKNOWN
            Monatsbedarf => DEMAND PERIOD
            SalesUnitPrice => UNIT PRICE SELLING
            Venta mensual => SOLD PERIOD RECURRING
            Variant Inventory Qty => ITEM STOCK QUANTITY
            Bags in barn => PLACE STOCK PACK UNKNOWN
            Pieces in set => PIECES UNKNOWN
            Prix d'achat HT => PRICE BUYING UNTAXED
            安全库存 => STOCK SAFETY
            """)
    void eachWordHasItsSense(String header, String senses) {
        assertThat(Wording.of(header).senses())
                .extracting(Sense::name)
                .containsExactlyInAnyOrder(senses.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            Used per week => 52
            Sold last 6 months => 2
            Verbrauch/Tag => 365
            Sales (73d) => 5
            月用量 => 12
            Demand => 1
            """)
    void whatIsLeftIsTheUnit(String header, double timesAYear) {
        assertThat(Wording.of(header).unit().timesAYear()).isEqualTo(timesAYear);
    }
}
