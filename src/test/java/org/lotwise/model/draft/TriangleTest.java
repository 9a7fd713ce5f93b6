package org.lotwise.model.draft;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.Sample;

class TriangleTest {
    @ParameterizedTest
    @CsvSource({"40, 60, '', 90, 0", "40, '', 60, 90, 0", "40, 60, 90, '', 1"})
    void threeCellsAreATriangle(String a1, String a2, String a3, String a4, int warnings) {
        Draft draft = Draft.of(Sample.CLASSROOM.instance())
                .withSetting(Field.MAJOR_COST_1, a1)
                .withSetting(Field.MAJOR_COST_2, a2)
                .withSetting(Field.MAJOR_COST_3, a3)
                .withSetting(Field.MAJOR_COST_4, a4);

        assertThat(Review.of(draft).require().majorCostRange()).isEqualTo(new Trapezoid(40, 60, 60, 90));
        assertThat(Review.of(draft).warnings()).hasSize(warnings);

        assertThat(Review.of(draft.withSetting(Field.MAJOR_COST_1, "70")).instance())
                .isEmpty();
    }
}
