package org.lotwise.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotwise.schedule.OneItemShop.MONDAY;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Supplier;
import org.lotwise.schedule.OneItemShop;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.lotsizing.Effort;
import org.lotwise.schedule.lotsizing.JointProblem;
import org.lotwise.schedule.lotsizing.Lattice;
import org.lotwise.schedule.lotsizing.LotPlan;

/**
 * Four weeks of tea and rice, each used at 1 a day and bought at 10. North comes on Mondays for a fee of 5, and is free
 * from 300. South comes on Thursdays for a fee of 1. Keeping a unit costs 0.1 a day.
 */
final class TwoSuppliers {
    static final int NORTH = 0;
    static final int SOUTH = 1;
    static final Instance SHOP = Instance.of(
                    0,
                    List.of(Item.of("Tea", 365, 1, 36.5), Item.of("Rice", 365, 1, 36.5)),
                    Stream.of("Tea", "Rice")
                            .flatMap(item -> Stream.of("North", "South")
                                    .map(supplier -> Offer.of(item, supplier, 0, new PriceBreak(0, 10))))
                            .toList())
            .toBuilder()
            .suppliers(List.of(
                    new Supplier("North", 5, 300.0, 0, Set.of(DayOfWeek.MONDAY), false, ""),
                    new Supplier("South", 1, null, 0, Set.of(DayOfWeek.THURSDAY), false, "")))
            .build();

    private TwoSuppliers() {}

    static JointProblem problem(Instance shop) {
        return new JointProblem(OneItemShop.model(shop, 28), () -> {});
    }

    /** Both items come from North on each of the days, to last until the next. */
    static LotPlan fromNorthOn(JointProblem problem, int... days) {
        return problem.lots(Stream.of("Tea", "Rice")
                .flatMap(item -> Arrays.stream(days).mapToObj(day -> {
                    int next = Arrays.stream(days)
                            .filter(later -> later > day)
                            .min()
                            .orElse(28);
                    return new OrderLine(MONDAY.plusDays(day), item, "North", next - day);
                }))
                .toList());
    }

    static LocalSearch search(JointProblem problem, LotPlan start, long seed) {
        return new LocalSearch(problem, start, new Effort(() -> false), new Lattice(1000, 0), seed);
    }

    /** The ledger's lines, priced from scratch. Its running cost and its verdict must agree with that. */
    static PricedSchedule replayed(Ledger ledger) {
        PricedSchedule schedule = Replay.of(ledger.problem.model, ledger.problem.lines(ledger.snapshot()));
        assertThat(ledger.feasible()).isEqualTo(schedule.feasible());
        if (ledger.plansEveryItem()) {
            assertThat(ledger.cost()).isCloseTo(schedule.totalCost(), within(1e-5));
        }
        return schedule;
    }

    static List<Integer> deliveryDays(Ledger ledger) {
        return replayed(ledger).deliveries().stream()
                .map(delivery -> ledger.problem.model.horizon().day(delivery.date()))
                .toList();
    }
}
