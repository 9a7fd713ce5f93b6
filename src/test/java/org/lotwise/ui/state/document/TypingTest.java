package org.lotwise.ui.state.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Numbers;

class TypingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7,5|7.5",
                "1.30|1.3",
                "1 250,00|1250",
                "$4.20|4.2",
                "0.095|0.095",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "１２|12",
                "12 kg|12 kg",
                "1,2,3|1,2,3",
                "5%|5%"
            })
    void aNumberIsReadTheSameInEveryRegionOrKeptAsTyped(String typed, String cell) {
        assertThat(Typing.toCell(Field.PRICE, typed, false)).isEqualTo(cell);
        assertThat(Typing.toCell(Field.PRICE, typed, true)).isEqualTo(cell);
    }

    @Test
    void theRegionDecidesANumberWithTwoReadings() {
        assertThat(Typing.toCell(Field.DEMAND, "1,200", false)).isEqualTo("1200");
        assertThat(Typing.toCell(Field.DEMAND, "1,200", true)).isEqualTo("1.2");
    }

    @ParameterizedTest
    @CsvSource({"20%,0.2", "20,0.2", "0.2,0.2", "0.5%,0.005", "150%,1.5"})
    void aRateIsTypedInPerCentOrAsAFraction(String typed, String cell) {
        assertThat(Typing.toCell(Field.HOLDING_RATE, typed, false)).isEqualTo(cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "zh-CN", "ar-EG"})
    void whatACellOffersForEditingReadsBackAsItself(String region) {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(region));
        try {
            for (Field field : List.of(Field.PRICE, Field.HOLDING_RATE)) {
                for (String cell : List.of("1.234", "1234", "0.07", "1234567.891")) {
                    assertThat(Typing.toCell(field, Typing.toText(field, cell), Numbers.usesDecimalComma()))
                            .isEqualTo(cell);
                    assertThat(Typing.toCell(field, InputTables.shown(field, cell), Numbers.usesDecimalComma()))
                            .isEqualTo(cell);
                }
            }
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}
