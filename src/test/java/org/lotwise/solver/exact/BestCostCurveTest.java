package org.lotwise.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.lotwise.cost.CostModel;
import org.lotwise.io.Sample;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.exact.BestCostCurve.Point;

class BestCostCurveTest {
    private static final Instance PAPER = Sample.PAPER.instance();

    @Test
    void itTouchesTheOptimumAndEndsWhereNothingFits() {
        List<Point> curve = curve(PAPER, 1 / 36.0, 5 / 36.0, 5, SolveMonitor.NONE);

        assertThat(curve).hasSize(5).allMatch(Point::proven);
        assertThat(curve.get(1).cost()).isCloseTo(109_250.63, within(0.12));
        assertThat(curve.get(0).cost()).isGreaterThan(curve.get(1).cost());
        // All demand for 5/36 of a year is 5,524 units; the capacity is 5,000.
        assertThat(curve.get(4).cost()).isNaN();
    }

    @Test
    void withACycleStepItHasOnlyTheAllowedCycles() {
        Instance weekly = PAPER.withCycleStepDays(7.0);

        assertThat(days(curve(weekly, 0, 35 / 365.0, 400, SolveMonitor.NONE))).containsExactly(7L, 14L, 21L, 28L, 35L);
        assertThat(days(curve(weekly, 0, 35 / 365.0, 3, SolveMonitor.NONE))).containsExactly(7L, 21L, 35L);
        assertThat(curve(weekly, 8 / 365.0, 13 / 365.0, 400, SolveMonitor.NONE)).isEmpty();
    }

    @Test
    void cancelledItReturnsThePointsThatItHas() {
        AtomicInteger patience = new AtomicInteger(300);

        assertThat(curve(PAPER, 0.02, 0.1, 400, () -> patience.decrementAndGet() < 0))
                .hasSizeBetween(1, 100)
                .allMatch(Point::proven);
    }

    private static List<Point> curve(Instance instance, double from, double to, int points, SolveMonitor monitor) {
        return BestCostCurve.of(CostModel.of(instance, Scenario.DETERMINISTIC), from, to, points, monitor);
    }

    private static List<Long> days(List<Point> curve) {
        return curve.stream().map(point -> Math.round(point.baseCycle() * 365)).toList();
    }
}
