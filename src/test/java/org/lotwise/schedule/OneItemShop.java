package org.lotwise.schedule;

import java.time.LocalDate;
import java.util.List;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Outlook;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.solver.SolveMonitor;

/** Flour is used at 10 a day and costs 2, or 0.5 a year to keep. North takes two days, and an order costs 10. */
public final class OneItemShop {
    public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

    private OneItemShop() {}

    public static Instance of(double stock, Outlook outlook) {
        Item flour = Item.of("Flour", 3650, 1, 0.5).toBuilder().stock(stock).build();
        Offer offer = Offer.of("Flour", "North", 0, new PriceBreak(0, 2)).toBuilder()
                .leadTimeDays(2)
                .packSize(5)
                .build();
        return Instance.of(10, List.of(flour), List.of(offer)).withOutlook(outlook);
    }

    public static ScheduleModel model(Instance shop, int days) {
        return new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, days));
    }

    public static PricedSchedule plan(Instance shop, int days) {
        return ScheduleOptimiser.DEFAULT
                .solve(model(shop, days), SolveMonitor.NONE)
                .schedule();
    }
}
