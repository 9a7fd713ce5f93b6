package org.lotwise.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.Progress;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;

class ScheduleOptimiserTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

    static List<List<String>> shops() {
        return Examples.rows("schedule/expected.csv");
    }

    @ParameterizedTest
    @MethodSource("shops")
    void matchesTheKnownAnswer(List<String> row) {
        double best = Double.parseDouble(row.get(3));

        ScheduleResult result = solve(shop(row.get(0)), Integer.parseInt(row.get(2)));

        if (row.get(4).equals("yes")) {
            assertThat(result.schedule().totalCost()).isCloseTo(best, within(1e-4));
            assertThat(result.proof()).isEqualTo("Proven optimal");
        } else {
            assertThat(result.schedule().totalCost()).isLessThan(best * 1.0002);
            assertThat(result.lowerBound()).isBetween(result.schedule().totalCost() * (1 - 0.0035), best);
            assertThat(result.optimal()).isFalse();
        }
    }

    @Test
    void theSameDataGivesTheSameOrders() {
        Instance shop = shop("shop-10-tight.json");

        assertThat(solve(shop, 70).schedule().orderLines())
                .isEqualTo(solve(shop, 70).schedule().orderLines());
    }

    @ParameterizedTest
    @EnumSource
    void noSampleBreaksARule(Sample sample) {
        PricedSchedule schedule = solve(sample.instance(), 35).schedule();

        assertThat(schedule.breaches()).isEmpty();
        assertThat(schedule.shortages()).isEmpty();
    }

    @Test
    void countingInThousandthsCostsNoMore() {
        Instance whole = Sample.PAPER.instance().withCapacity(2000.0);
        Instance fine = whole.toBuilder()
                .offers(whole.offers().stream()
                        .map(offer -> offer.toBuilder().packSize(0.001).build())
                        .toList())
                .build();

        ScheduleResult inUnits = solve(whole, 28);
        ScheduleResult inThousandths = solve(fine, 28);

        assertThat(inThousandths.schedule().totalCost())
                .isLessThanOrEqualTo(inUnits.schedule().totalCost());
        assertThat(inThousandths.gap()).isLessThan(0.01);
    }

    @Test
    void aStoppedRunReturnsItsBestScheduleAndAValidBound() {
        AtomicBoolean seen = new AtomicBoolean();
        SolveMonitor untilTheFirst = new SolveMonitor() {
            @Override
            public boolean cancelled() {
                return seen.get();
            }

            @Override
            public void report(Progress progress) {
                seen.set(seen.get() || Double.isFinite(progress.bestCost()));
            }
        };

        ScheduleResult result = ScheduleOptimiser.DEFAULT.solve(model(shop("shop-10.json"), 182), untilTheFirst);

        assertThat(result.ending()).isEqualTo(SolveResult.Ending.CANCELLED);
        assertThat(result.schedule().feasible()).isTrue();
        assertThat(result.lowerBound()).isBetween(25_000.0, 28_609.79);
        assertThat(result.summary()).contains("stopped early");
    }

    @Test
    void aGapEndsTheRunWhenItIsReached() {
        ScheduleResult result =
                new ScheduleOptimiser(0.01, 600).solve(model(shop("shop-10.json"), 182), SolveMonitor.NONE);

        assertThat(result.optimal()).isTrue();
        assertThat(result.gap()).isBetween(1e-6, 0.01);
        assertThat(result.proof()).startsWith("At most");
    }

    @Test
    void tenItemsThatCannotShareTheTruckAreProvenImpossible() {
        ScheduleResult result = solve(shop("shop-10-tight.json").withCapacity(120.0), 182);

        assertThat(result.failure().orElseThrow().reason()).isEqualTo(NoPlanException.Reason.INFEASIBLE);
        assertThat(result.failure().orElseThrow()).hasMessageContaining("The capacity of 120 is too small");
        assertThat(result.schedule().breaches()).allMatch(breach -> breach.rule() == Breach.Rule.STOCK);
        assertThat(result.schedule().shortages()).anyMatch(shortage -> !shortage.tooEarly());
    }

    @Test
    void tooLargeAModelIsRefusedWithTheDaysThatWouldFit() {
        List<Item> items = IntStream.range(0, 6000)
                .mapToObj(i -> Item.of("P" + i, 100, 1, 1))
                .toList();
        Instance large = Instance.of(
                1,
                items,
                items.stream()
                        .map(item -> Offer.of(item.name(), "S", 0, new PriceBreak(0, 1)))
                        .toList());

        assertThatThrownBy(() -> model(large, 730))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Plan 666 days or fewer");
    }

    private static Instance shop(String file) {
        return InstanceJson.open(Examples.file("schedule/" + file))
                .review()
                .forOrders()
                .orElseThrow();
    }

    private static ScheduleModel model(Instance instance, int days) {
        return new ScheduleModel(instance, Scenario.AS_ENTERED, new Horizon(MONDAY, days));
    }

    private static ScheduleResult solve(Instance instance, int days) {
        return ScheduleOptimiser.DEFAULT.solve(model(instance, days), SolveMonitor.NONE);
    }
}
