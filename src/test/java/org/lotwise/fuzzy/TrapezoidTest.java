package org.lotwise.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrapezoidTest {
    private static final Trapezoid FUZZY_II = new Trapezoid(0.9, 0.95, 1.5, 1.8);

    @ParameterizedTest
    @CsvSource({"GMIR, 1.266667", "SIGNED_DISTANCE, 1.2875", "MEAN_OF_MAXIMA, 1.225"})
    void aDefuzzifierWeighsTheCornersAndKeepsTheMiddleOfASymmetricOne(Defuzzifier defuzzifier, double expected) {
        assertThat(defuzzifier.apply(FUZZY_II)).isCloseTo(expected, within(1e-6));
        assertThat(defuzzifier.apply(new Trapezoid(0.9, 0.95, 1.05, 1.1))).isCloseTo(1, within(1e-15));
    }

    @Test
    void theCentroidIsDefinedForACrispValueToo() {
        assertThat(new Trapezoid(-10, -8, -4, 7).centroid()).isCloseTo(-3.285714, within(1e-6));
        assertThat(Trapezoid.crisp(5).centroid()).isEqualTo(5);
    }

    @Test
    void aCutNarrowsFromTheSupportToTheCore() {
        Trapezoid value = new Trapezoid(1, 3, 4, 8);

        assertThat(List.of(value.cutFrom(0), value.cutFrom(0.5), value.cutFrom(1)))
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(List.of(value.cutTo(0), value.cutTo(0.5), value.cutTo(1))).containsExactly(8.0, 6.0, 4.0);
    }

    @Test
    void aMovedCornerPushesThoseInItsWay() {
        assertThat(FUZZY_II.withCorner(1, 1.6)).isEqualTo(new Trapezoid(0.9, 1.6, 1.6, 1.8));
        assertThat(FUZZY_II.withCorner(2, 0.5)).isEqualTo(new Trapezoid(0.5, 0.5, 0.5, 1.8));
    }

    @Test
    void cornersOutOfOrderOrNotFiniteAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Trapezoid(1, 3, 2, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> new Trapezoid(1, 2, Double.NaN, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> new Trapezoid(1, 2, 3, Double.POSITIVE_INFINITY));
    }
}
