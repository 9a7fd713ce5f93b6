package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Item;

class UsageTest {
    @Test
    void unitsLastByTheSeasonInWhichTheyCome() {
        // 1 a day in January, none in February, and 10 a day in March.
        Item item = Item.of("Seed", 341, 1, 1).toBuilder()
                .season(List.of(31.0, 0.0, 310.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0))
                .build();
        LocalDate newYear = LocalDate.of(2027, 1, 1);
        assertThat(Usage.daysCovered(item, newYear, 20.5)).isCloseTo(20.5, within(1e-9));
        assertThat(Usage.daysCovered(item, newYear, 56)).isCloseTo(31 + 28 + 2.5, within(1e-9));
        assertThat(Usage.daysCovered(item, newYear, 341 + 20.5)).isCloseTo(365 + 20.5, within(1e-9));
    }
}
