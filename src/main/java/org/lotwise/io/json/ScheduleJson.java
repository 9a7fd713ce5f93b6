package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.lotwise.api.Internal;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleCosts;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.schedule.advice.Service;
import org.lotwise.schedule.optimiser.ScheduleResult;

/** Writes a schedule as UTF-8, at full precision. The stream is left open. */
@Internal
public final class ScheduleJson {
    record Schedule(
            String status,
            String scenario,
            LocalDate start,
            int days,
            double totalCost,
            double lowerBound,
            double solveSeconds,
            ScheduleCosts costs,
            List<Line> lines,
            List<Shortfall> shortages,
            List<Warning> warnings,
            Service service) {}

    record Warning(String item, String supplier, String text, String kind) {}

    record Line(
            LocalDate order,
            LocalDate delivery,
            String supplier,
            String item,
            long packs,
            double quantity,
            double amount) {}

    record Shortfall(String item, LocalDate from, LocalDate to, double quantity) {}

    private ScheduleJson() {}

    public static void write(ScheduleResult result, List<ScheduleWarning> warnings, OutputStream out)
            throws IOException {
        PricedSchedule schedule = result.schedule();
        ScheduleModel model = schedule.model();
        List<Line> lines = schedule.lines()
                .map(line -> new Line(
                        line.orderDate(),
                        line.delivery(),
                        line.offer().supplier(),
                        line.item().name(),
                        line.packs(),
                        line.quantity(),
                        line.amount()))
                .toList();
        List<Shortfall> shortages = schedule.shortages().stream()
                .map(shortage -> new Shortfall(shortage.item(), shortage.from(), shortage.to(), shortage.quantity()))
                .toList();
        JsonRecords.write(
                new Schedule(
                        result.optimal() ? "optimal" : "feasible",
                        model.scenario().name(),
                        model.horizon().start(),
                        model.horizon().days(),
                        schedule.totalCost(),
                        result.lowerBound(),
                        result.seconds(),
                        schedule.costs(),
                        lines,
                        shortages,
                        warnings.stream()
                                .map(its -> new Warning(
                                        its.item(),
                                        its.supplier(),
                                        its.text(),
                                        its.kind().id()))
                                .toList(),
                        Service.of(schedule)),
                out);
    }
}
