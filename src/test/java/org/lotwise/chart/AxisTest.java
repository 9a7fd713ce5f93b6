package org.lotwise.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static final LocalDate THURSDAY = LocalDate.of(2026, 12, 24);

    @Test
    void datesStandOnMondaysAsFarApartAsTheirLabelsNeed() {
        Axis axis = Axis.dated(THURSDAY, new Range(-1, 50));

        assertThat(axis.ticks(0.2)).map(axis::label).containsExactly("28 Dec", "11 Jan", "25 Jan", "8 Feb");
    }

    @Test
    void aFewDaysAreAllNamed() {
        Axis axis = Axis.dated(THURSDAY, new Range(0, 2));

        assertThat(axis.ticks(0.2)).map(axis::label).containsExactly("24 Dec", "25 Dec", "26 Dec");
    }
}
