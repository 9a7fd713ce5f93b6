package org.lotwise.purchasing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotwise.purchasing.Shop.MONDAY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;

/** Tubes come on Monday and on Tuesday, when the milk comes anyway. */
class ConsolidationTest {
    private static final OrderLine MILK = new OrderLine(MONDAY.plusDays(1), "Milk", "South", 10);
    private static final List<OrderLine> SPLIT = List.of(
            new OrderLine(MONDAY, "Tubes", "North", 10), new OrderLine(MONDAY.plusDays(1), "Tubes", "North", 60), MILK);

    @Test
    void anOrderThatIsSplitToSaveCentsIsJoined() {
        PricedSchedule split = split(1, null);

        PricedSchedule joined = Consolidation.of(split);

        assertThat(joined.orderLines()).containsExactly(new OrderLine(MONDAY, "Tubes", "North", 70), MILK);
        assertThat(joined.totalCost() - split.totalCost()).isBetween(0.16, 0.17);
    }

    @Test
    void aSplitThatSavesMoreThanAnOrderCostsStays() {
        assertThat(Consolidation.of(split(36.5, null)).orderLines()).containsExactlyInAnyOrderElementsOf(SPLIT);
    }

    @Test
    void aSplitThatTheTruckNeedsStays() {
        assertThat(Consolidation.of(split(1, 69.0)).orderLines()).containsExactlyInAnyOrderElementsOf(SPLIT);
    }

    private static PricedSchedule split(double holdingCost, Double capacity) {
        Instance instance = Instance.of(
                        5,
                        List.of(
                                Item.of("Tubes", 3650, 1, holdingCost),
                                Item.of("Milk", 365, 0, 1).toBuilder().stock(1).build()),
                        List.of(
                                Offer.of("Tubes", "North", 0, new PriceBreak(0, 2)),
                                Offer.of("Milk", "South", 0, new PriceBreak(0, 1))))
                .toBuilder()
                .capacity(capacity)
                .build();
        PricedSchedule schedule =
                Replay.of(new ScheduleModel(instance, Scenario.AS_ENTERED, new Horizon(MONDAY, 7)), SPLIT);
        assertThat(schedule.breaches()).isEmpty();
        return schedule;
    }
}
