package org.lotwise.ui.stock;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.ResultTable.Column;
import org.lotwise.analysis.table.Value;
import org.lotwise.model.Instance;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.advice.Service;
import org.lotwise.schedule.optimiser.ScheduleOptimiser;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduled;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** Stock against service: what each answer to "What does running out cost you?" would lead to. */
final class TradeOffViewModel {
    final Job<ResultTable> table;

    private final ShortageViewModel shortages;

    /** It plans once for each answer, and so only while it is on show. */
    TradeOffViewModel(Workspace workspace, ShortageViewModel shortages, ObservableValue<Boolean> shown) {
        this.shortages = shortages;
        table = workspace.newJob();
        Scheduling scheduling = workspace.scheduling();
        workspace.whileShowing(
                Page.STOCK,
                () -> {
                    table.clear();
                    if (shown.getValue()
                            && shortages.priced.get()
                            && !scheduling.run().running().get()) {
                        scheduling.run().value().ifPresent(this::compare);
                    }
                },
                shown,
                scheduling.run().running());
    }

    /** The row of the present answer is the schedule on show, so that the page has one figure for it. */
    private void compare(Scheduled made) {
        ScheduleModel model = made.schedule().model();
        Instance instance = model.instance();
        List<Double> rates =
                shortages.cost.choices.get().stream().filter(rate -> rate > 0).toList();
        table.start(stop -> {
            List<List<Value>> rows = new ArrayList<>();
            for (Double rate : rates) {
                boolean present = rate.equals(instance.outlook().shortageRate());
                if (stop.cancelled()) {
                    break;
                }
                rows.add(row(
                        rate,
                        present,
                        present
                                ? made.schedule()
                                : ScheduleOptimiser.DEFAULT
                                        .solve(
                                                new ScheduleModel(
                                                        instance.withOutlook(instance.outlook()
                                                                .withShortageRate(rate)),
                                                        model.scenario(),
                                                        model.horizon()),
                                                made.schedule().orderLines(),
                                                stop)
                                        .schedule()));
            }
            return ResultTable.of(
                    List.of(
                            Column.text("stock.ifItCosts"),
                            Column.number("stock.served"),
                            Column.number("stock.averageStock"),
                            Column.number("stock.deliveries")),
                    rows);
        });
    }

    private static List<Value> row(double rate, boolean present, PricedSchedule schedule) {
        Service service = Service.of(schedule);
        double served = Math.floor(service.served() * 1000 + 1e-6) / 1000;
        String label = ShortageViewModel.costLabel(rate);
        return List.of(
                Value.of(present ? Texts.get("stock.yourChoice", label) : label).markedIf(present),
                new Value(Numbers.percent(served, 1), served, false),
                new Value(
                        Money.of(
                                service.averageStockValue(),
                                schedule.model().instance().currency()),
                        service.averageStockValue(),
                        false),
                Value.plain(schedule.deliveries().size()));
    }
}
