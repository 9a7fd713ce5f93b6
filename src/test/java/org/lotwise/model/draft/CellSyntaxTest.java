package org.lotwise.model.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WEEKDAYS | mon-fri                          | Mon, Tue, Wed, Thu, Fri
            WEEKDAYS | Thursdays and Monday             | Mon, Thu
            WEEKDAYS | Sat to Mon                       | Mon, Sat, Sun
            WEEKDAYS | 周一至周三、星期天               | Mon, Tue, Wed, Sun
            WEEKDAYS | Mon–Wed                          | Mon, Tue, Wed
            DATE     | 2027/1/4                         | 2027-01-04
            DATE     | 4.1.2027                         | 2027-01-04
            DATE     | 1/25/2027                        | 2027-01-25
            DATE     | 4 Jan 2027                       | 2027-01-04
            DATE     | 2027-01-04T00:00:00              | 2027-01-04
            DATES    | 2027-12-30..2028-01-01; 2027-5-1 | 2027-05-01, 2027-12-30, 2027-12-31, 2028-01-01
            DATES    | 2027-05-02 2027-05-01            | 2027-05-01, 2027-05-02
            SEASON   | 1,2,3,4,5,6,7,8,9,10,11,12       | 1 2 3 4 5 6 7 8 9 10 11 12
            SEASON   | 1,5; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 0 | 1.5 1 1 1 1 1 1 1 1 1 1 0
            FLAG     | Yes                              | true
            """)
    void takesWhatPeopleType(Field.Kind kind, String typed, String cell) {
        assertThat(CellSyntax.normalised(kind, typed)).isEqualTo(cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE     | 1/4/2027               | could be 2027-04-01 or 2027-01-04
            DATE     | 2027-02-30             | not a date
            DATES    | 2027-02-03..2027-02-01 | run backwards
            WEEKDAYS | Mon, Funday            | not a list of weekdays
            SEASON   | 1 2 3                  | twelve numbers
            SEASON   | 0 0 0 0 0 0 0 0 0 0 0 0 | not all 0
            """)
    void saysWhatIsWrong(Field.Kind kind, String typed, String fault) {
        assertThatThrownBy(() -> CellSyntax.parse(kind, typed)).hasMessageContaining(fault);
    }
}
