package org.lotwise.ui.stock;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Row;
import org.lotwise.purchasing.ExpectedUse;
import org.lotwise.schedule.ItemUse;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.advice.Service;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;

/** What the stock table shows beside each count, looked up by item. */
final class StockFigures {
    private final Workspace workspace;
    private ExpectedUse use = ExpectedUse.in(Optional.empty());
    private final Map<String, Double> onTheWay = new HashMap<>();
    private final Map<String, Service.OfItem> service = new HashMap<>();

    private final Set<String> varying = new HashSet<>();

    StockFigures(Workspace workspace) {
        this.workspace = workspace;
        workspace.whileShowing(
                Page.STOCK,
                this::update,
                workspace.document().reviewed(),
                workspace.scheduling().run().valueProperty(),
                workspace.scheduling().todayProperty());
    }

    double use(Row item, LocalDate from, LocalDate to) {
        return use.of(item, from, to);
    }

    /** That of the seven days from today. */
    Optional<Double> weeklyUse(Row item) {
        LocalDate today = workspace.scheduling().today();
        return Optional.of(use.of(item, today, today.plusWeeks(1))).filter(units -> units > 0);
    }

    Optional<Double> onTheWay(String item) {
        return Optional.ofNullable(onTheWay.get(item));
    }

    /** Whether it is ordered or only planned. */
    Optional<LocalDate> nextDelivery(String item) {
        return Optional.ofNullable(service.get(item)).map(Service.OfItem::nextDelivery);
    }

    /** Empty for an item whose use is taken as known, since a chance of 0 would then claim too much. */
    Optional<Double> chanceOfRunningOut(String item) {
        return Optional.ofNullable(service.get(item))
                .map(Service.OfItem::chanceOfRunningOut)
                .filter(chance -> chance > 0 || varying.contains(item));
    }

    private void update() {
        Optional<Instance> instance = workspace.document().reviewed().get().forOrders();
        use = ExpectedUse.in(instance);
        onTheWay.clear();
        service.clear();
        varying.clear();
        workspace
                .scheduling()
                .run()
                .value()
                .map(made -> made.schedule().model())
                .filter(ScheduleModel::pricesShortages)
                .ifPresent(model -> model.items().stream()
                        .filter(item ->
                                ItemUse.of(model.instance(), item.item()).variation() > 0)
                        .forEach(item -> varying.add(item.item().name())));
        instance.ifPresent(its -> its.openOrders().forEach(open -> {
            if (!open.date().isBefore(workspace.scheduling().today())) {
                onTheWay.merge(open.item(), open.quantity(), Double::sum);
            }
        }));
        workspace
                .scheduling()
                .run()
                .value()
                .ifPresent(made -> made.service().items().forEach(its -> service.put(its.item(), its)));
    }
}
