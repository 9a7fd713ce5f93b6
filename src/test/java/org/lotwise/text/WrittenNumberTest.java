package org.lotwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            7,5          | 7.5
            1.30         | 1.3
            1 250,00     | 1250
            $4.20        | 4.2
            0,095        | 0.095
            1.234.567,8  | 1234567.8
            1,234.5 EUR  | 1234.5
            12,34,567    | 1234567
            1'250.5      | 1250.5
            １２．５     | 12.5
            14,-         | 14
            (3)          | -3
            20%          | 0.2
            2E-02        | 0.02
            """)
    void oneReadingHoldsInAnyLocale(String text, BigDecimal value) {
        WrittenNumber number = WrittenNumber.of(text).orElseThrow();
        assertThat(number.ambiguous()).isFalse();
        assertThat(number.value(false)).isEqualByComparingTo(value);
        assertThat(number.value(true)).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "$1,200", "1.200", "1.200 €"})
    void aMarkBeforeThreeDigitsHasTwoReadings(String text) {
        WrittenNumber number = WrittenNumber.of(text).orElseThrow();
        assertThat(number.ambiguous()).isTrue();
        assertThat(number.value(text.contains(",")).doubleValue()).isEqualTo(1.2);
        assertThat(number.value(text.contains(".")).doubleValue()).isEqualTo(1200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "abc",
                "1,2,3",
                "1.2.2026",
                "12 34",
                "10 PCS",
                "1½",
                "5²",
                "--1",
                "$1€",
                "NaN",
                "0x10",
                "1-2"
            })
    void allElseIsRefused(String text) {
        assertThat(WrittenNumber.of(text)).isEmpty();
    }
}
