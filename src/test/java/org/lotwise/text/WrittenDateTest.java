package org.lotwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenDateTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 23);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2027-01-04                | [2027-01-04]
        2027年1月4日              | [2027-01-04]
        20270104                  | [2027-01-04]
        2027-01-04 10:11:12 +0100 | [2027-01-04]
        1/31/2027 9:05 PM         | [2027-01-31]
        04.01.27                  | [2027-01-04]
        04/01/2027                | [2027-01-04, 2027-04-01]
        Mon, 4th of January 2027  | [2027-01-04]
        4. März 2027              | [2027-03-04]
        4 de enero de 2027        | [2027-01-04]
        Jan 4, 2027               | [2027-01-04]
        30-Jun-23                 | [2023-06-30]
        31/02/2027                | []
        25 Dec                    | []
        """)
    void aDateHasEachReadingThatARegionGivesIt(String text, String days) {
        assertThat(WrittenDate.readings(text)).hasToString(days);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        25 Dec     | [2026-12-25]             | [2025-12-25]
        Dec 23     | [2026-12-23]             | [2026-12-23]
        4 Jan      | [2027-01-04]             | [2026-01-04]
        2月13日    | [2027-02-13]             | [2026-02-13]
        29.2.      | [2028-02-29]             | [2024-02-29]
        3/4        | [2027-04-03, 2027-03-04] | [2026-04-03, 2026-03-04]
        2020-01-01 | [2020-01-01]             | [2020-01-01]
        soon       | []                       | []
        """)
    void aDateWithoutAYearIsTheNearestSuchDay(String text, String next, String last) {
        assertThat(WrittenDate.onOrAfter(text, TODAY)).hasToString(next);
        assertThat(WrittenDate.onOrBefore(text, TODAY)).hasToString(last);
    }
}
