package org.lotwise.purchasing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.Instance;
import org.lotwise.model.OpenOrder;
import org.lotwise.model.Order;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;

/**
 * A schedule made after an earlier one. The near orders, those to be sent within two weeks, stay as they were unless
 * they no longer keep the rules or the saving is worth it.
 *
 * @param before the earlier schedule's near lines
 * @param after this one's lines for the same days
 * @param saving what planning freely saves on keeping the near orders; NaN if they could not be kept
 * @param kept whether they were kept at that price
 */
public record Replanning(
        ScheduleResult result, List<OrderLine> before, List<OrderLine> after, double saving, boolean kept) {
    public static final int NEAR_DAYS = 14;

    /** A saving is worth moving orders for from this share of their value. */
    private static final double WORTH_IT = 0.001;

    public static Replanning of(
            ScheduleModel model, List<OrderLine> earlier, ScheduleOptimiser optimiser, SolveMonitor monitor) {
        return of(model, earlier, optimiser, monitor, best -> {});
    }

    /** Likewise, handing on the best schedule so far as the optimiser has it. */
    public static Replanning of(
            ScheduleModel model,
            List<OrderLine> earlier,
            ScheduleOptimiser optimiser,
            SolveMonitor monitor,
            Consumer<ScheduleResult> soFar) {
        List<OrderLine> unsent = unsent(model, earlier);
        ScheduleResult free = Consolidation.of(optimiser.solve(model, unsent, monitor, soFar));
        PricedSchedule old = Replay.of(model, unsent);
        // Past the earlier schedule's last order there is nothing to compare with.
        LocalDate end = old.lines()
                .map(line -> line.orderDate().plusDays(1))
                .max(Comparator.naturalOrder())
                .map(last -> Collections.min(List.of(last, model.horizon().date(NEAR_DAYS))))
                .orElse(model.horizon().start());
        List<OrderLine> before = near(old, end);
        Replanning moved = new Replanning(free, before, near(free.schedule(), end), Double.NaN, false);
        if (moved.unchanged() || free.failure().isPresent() || monitor.cancelled()) {
            return moved;
        }
        return around(model, stillAllowed(model, before), unsent, optimiser, monitor)
                .map(keeping -> {
                    double saving = keeping.totalCost() - free.schedule().totalCost();
                    return saving > WORTH_IT * Replay.of(model, before).costs().purchase()
                            ? new Replanning(free, before, moved.after, saving, false)
                            : new Replanning(free.with(keeping), before, near(keeping, end), saving, true);
                })
                .orElse(moved);
    }

    /** The earlier schedule less the orders that were placed from it. The optimiser only says how good it still is. */
    public static ScheduleResult followed(
            ScheduleModel model, List<OrderLine> earlier, ScheduleOptimiser optimiser, SolveMonitor monitor) {
        List<OrderLine> unsent = unsent(model, earlier);
        ScheduleResult free = optimiser.solve(model, unsent, monitor);
        PricedSchedule rest = Replay.of(model, unsent);
        return rest.feasible() ? free.with(rest) : free;
    }

    public boolean unchanged() {
        return Set.copyOf(before).equals(Set.copyOf(after));
    }

    /** The rest is planned as if the kept lines were sent, so it may add to them; the replay then prices the whole. */
    private static Optional<PricedSchedule> around(
            ScheduleModel model,
            PricedSchedule kept,
            List<OrderLine> earlier,
            ScheduleOptimiser optimiser,
            SolveMonitor monitor) {
        Instance instance = model.instance();
        Stream<OpenOrder> asSent =
                kept.lines().map(line -> new OpenOrder(line.item().name(), line.quantity(), line.delivery()));
        ScheduleModel rest = new ScheduleModel(
                instance.toBuilder()
                        .openOrders(Stream.concat(instance.openOrders().stream(), asSent)
                                .toList())
                        .build(),
                model.scenario(),
                model.horizon());
        Set<OrderLine> fixed = Set.copyOf(kept.orderLines());
        // This run's costs lack the kept lines, so it reports no progress.
        ScheduleResult others;
        try {
            others = optimiser.solve(
                    rest, earlier.stream().filter(line -> !fixed.contains(line)).toList(), () -> monitor.cancelled());
        } catch (NoPlanException stopped) {
            return Optional.empty();
        }
        return Optional.of(Replay.of(
                        model,
                        OrderLine.summed(
                                Stream.concat(kept.orderLines().stream(), others.schedule().orderLines().stream()))))
                .filter(PricedSchedule::feasible)
                .map(Consolidation::of);
    }

    /** Without the lines that break a rule by themselves, and then without the deliveries that are left too small. */
    private static PricedSchedule stillAllowed(ScheduleModel model, List<OrderLine> lines) {
        PricedSchedule allowed = Replay.of(model, lines);
        for (int pass = 0; pass < 2; pass++) {
            Set<OrderLine.Key> broken = allowed.breaches().stream()
                    .map(breach -> new OrderLine.Key(breach.date(), breach.item(), breach.supplier()))
                    .collect(Collectors.toSet());
            allowed = Replay.of(
                    model,
                    allowed.orderLines().stream()
                            .filter(line -> Stream.of(line.item(), "")
                                    .noneMatch(item ->
                                            broken.contains(new OrderLine.Key(line.delivery(), item, line.supplier()))))
                            .toList());
        }
        return allowed;
    }

    private static List<OrderLine> unsent(ScheduleModel model, List<OrderLine> lines) {
        Set<OrderLine.Key> sent = model.instance().openOrders().stream()
                .map(order -> new OrderLine.Key(order.date(), order.item(), order.supplier()))
                .collect(Collectors.toSet());
        List<Order> drafts = model.instance().purchasing().orders().stream()
                .filter(order -> order.status() == Order.Status.DRAFT)
                .toList();
        return lines.stream()
                .filter(line -> !sent.contains(line.key())
                        && drafts.stream()
                                .noneMatch(draft -> draft.due().equals(line.delivery())
                                        && draft.supplier().equals(line.supplier()))
                        && !line.delivery().isBefore(model.horizon().start()))
                .toList();
    }

    private static List<OrderLine> near(PricedSchedule schedule, LocalDate end) {
        return schedule.lines()
                .filter(line -> line.orderDate().isBefore(end))
                .map(PricedOrderLine::line)
                .toList();
    }
}
