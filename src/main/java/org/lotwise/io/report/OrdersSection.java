package org.lotwise.io.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.ScheduleCharts;
import org.lotwise.model.InputException;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.advice.ScheduleWarning;
import org.lotwise.schedule.advice.ScheduleWarnings;
import org.lotwise.schedule.advice.Service;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.NoPlanException;
import org.lotwise.text.Texts;

/** The dated orders in the report. */
final class OrdersSection {
    /** Beyond this the report would be a book; a workbook holds them all. */
    private static final int MOST_LINES = 5_000;

    private static final int MOST_WARNINGS = 20;

    private OrdersSection() {}

    static void write(Html html, Supplier<ScheduleResult> orders) {
        html.element("h2", Texts.get("report.orders"));
        try {
            write(html, orders.get());
        } catch (InputException | NoPlanException e) {
            html.paragraphs(String.valueOf(e.getMessage()).lines().toList());
        }
    }

    private static void write(Html html, ScheduleResult result) {
        PricedSchedule schedule = result.schedule();
        ScheduleTables tables = new ScheduleTables(schedule);
        html.element("p", result.summary());
        if (schedule.model().pricesShortages()) {
            html.element(
                    "p",
                    Service.of(schedule).summary(schedule.model().instance().currency()));
        }
        result.failure()
                .ifPresent(
                        failure -> html.paragraphs(failure.getMessage().lines().toList()));
        List<String> warnings = ScheduleWarnings.of(schedule, LocalDate.now(ZoneId.systemDefault())).stream()
                .map(ScheduleWarning::text)
                .toList();
        html.paragraphs(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
        if (warnings.size() > MOST_WARNINGS) {
            html.element("p", Texts.get("orders.moreWarnings", warnings.size() - MOST_WARNINGS));
        }
        html.table(tables.costs()).figure(Texts.get("orders.load"), ScheduleCharts.load(schedule));
        ResultTable lines = tables.lines("");
        html.table(new ResultTable(lines.columns(), Math.min(MOST_LINES, lines.rowCount()), lines.rowAt()));
        if (lines.rowCount() > MOST_LINES) {
            html.element("p", Texts.get("report.moreLines", lines.rowCount() - MOST_LINES));
        }
    }
}
