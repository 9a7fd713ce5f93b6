package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lotwise.demand.Forecast;
import org.lotwise.demand.Forecaster;
import org.lotwise.demand.History;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.ItemOutlook;
import org.lotwise.model.Limit;
import org.lotwise.model.Offer;
import org.lotwise.model.OpenOrder;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.solver.SolveMonitor;

/** Forecasts from the sales so far, plans dated orders with priced shortages, and sends what cannot wait a week. */
final class LotwisePolicy implements Policy {
    private static final int LEAST_HORIZON_DAYS = 84;
    private static final int DAYS_AFTER_LEAD_TIME = 63;
    private static final double GAP = 0.002;

    /** A week's search is limited by work and not by the clock, so that a trial is repeatable. */
    private static final long WORK_AN_ITEM = 3_000_000;

    private final Trial trial;
    private final SolveMonitor monitor;
    private final ScheduleOptimiser optimiser;
    private final int horizonDays;
    private List<OrderLine> unsent = List.of();

    LotwisePolicy(Trial trial, SolveMonitor monitor) {
        this.trial = trial;
        this.monitor = monitor;
        optimiser = new ScheduleOptimiser(GAP, Double.POSITIVE_INFINITY)
                .withMostWork(WORK_AN_ITEM * trial.items().size());
        double lead = trial.items().stream()
                .flatMap(item -> item.offers().stream())
                .mapToDouble(Offer::leadTimeDays)
                .max()
                .orElse(0);
        horizonDays = (int)
                Math.min((double) Limit.HORIZON_DAYS.most(), Math.max(LEAST_HORIZON_DAYS, lead + DAYS_AFTER_LEAD_TIME));
    }

    @Override
    public List<Purchase> order(Morning morning) {
        LocalDate today = morning.day();
        Instance now = instance(morning);
        if (now.items().stream().allMatch(item -> item.demand() == 0)) {
            return List.of();
        }
        PricedSchedule schedule = optimiser
                .solve(new ScheduleModel(now, trial.scenario(), new Horizon(today, horizonDays)), unsent, monitor)
                .schedule();
        List<Purchase> sent = new ArrayList<>();
        List<OrderLine> later = new ArrayList<>();
        // A delivery goes as one order, or its first lines alone could miss the supplier's minimum.
        schedule.deliveries()
                .forEach(delivery -> delivery.lines().forEach(line -> {
                    if (delivery.orderDate().isBefore(today.plusWeeks(1))) {
                        sent.add(new Purchase(today, line.delivery(), line.offer(), line.quantity()));
                    } else {
                        later.add(line.line());
                    }
                }));
        unsent = later;
        return sent;
    }

    private Instance instance(Morning morning) {
        Map<String, History> known = new LinkedHashMap<>();
        trial.items()
                .forEach(item -> item.history()
                        .flatMap(history -> history.before(morning.day()))
                        .ifPresent(history -> known.put(item.name(), history)));
        List<Forecast> made = Forecaster.of(List.copyOf(known.values()));
        Map<String, Forecast> forecasts = new HashMap<>();
        known.keySet().forEach(name -> forecasts.put(name, made.get(forecasts.size())));

        List<Item> items = new ArrayList<>();
        for (TrialItem each : trial.items()) {
            Item item = each.item().toBuilder()
                    .stock(morning.stock().applyAsDouble(each))
                    .build();
            Forecast forecast = forecasts.get(item.name());
            // A typed demand, season or variation may have been taken from the very weeks that are being tried.
            items.add(
                    each.history().isEmpty()
                            ? item
                            : item.toBuilder()
                                    .demand(forecast == null ? 0 : forecast.yearly())
                                    .season(List.of())
                                    .outlook(new ItemOutlook(
                                            item.outlook().shortageCost(),
                                            null,
                                            item.outlook().alwaysStocked(),
                                            known.get(item.name()),
                                            forecast))
                                    .build());
        }
        return trial.instanceOf(items).toBuilder()
                .stockDate(morning.day())
                .openOrders(morning.coming().stream()
                        .map(line -> new OpenOrder(
                                line.offer().item(),
                                line.quantity(),
                                line.delivery(),
                                line.offer().supplier(),
                                ""))
                        .toList())
                .build();
    }
}
