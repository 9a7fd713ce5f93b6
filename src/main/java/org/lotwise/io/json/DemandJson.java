package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.api.Internal;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.findings.Finding;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Outcome;
import org.lotwise.purchasing.backtest.Verdict;

/** Writes forecasts and back-tests. */
@Internal
public final class DemandJson {
    private static final double DIGITS = 1e4;

    record Forecasts(LocalDate start, List<ItemWeeks> items, List<Note> findings) {}

    record ItemWeeks(String item, List<Double> weeks, double variation, double demand, double learntDemand) {}

    record Note(String item, String text) {}

    record Trial(LocalDate from, int weeks, List<Policy> policies, List<String> assumptions) {}

    /** Here the share served is a percentage. */
    record Policy(
            String name,
            double cost,
            double ordering,
            double premium,
            double holding,
            double lost,
            double spoiled,
            int deliveries,
            double served,
            double meanStock) {}

    private DemandJson() {}

    /** So many weeks from a day. */
    public static void write(
            List<ItemForecast> items, List<Finding> findings, LocalDate start, int weeks, OutputStream out)
            throws IOException {
        JsonRecords.write(
                new Forecasts(
                        start,
                        items.stream()
                                .map(item -> new ItemWeeks(
                                        item.item(),
                                        IntStream.range(0, weeks)
                                                .mapToObj(week -> rounded(item.over(start.plusWeeks(week), 7)))
                                                .toList(),
                                        rounded(item.variation()),
                                        item.demand(),
                                        item.forecast().yearly()))
                                .toList(),
                        findings.stream()
                                .map(finding -> new Note(finding.item(), finding.text()))
                                .toList()),
                out);
    }

    public static void write(Backtest test, OutputStream out) throws IOException {
        JsonRecords.write(
                new Trial(
                        test.trial().from(),
                        test.weeks(),
                        test.outcomes().stream().map(DemandJson::policy).toList(),
                        Verdict.assumptions(test.trial())),
                out);
    }

    private static Policy policy(Outcome outcome) {
        return new Policy(
                outcome.way().id(),
                outcome.cost(),
                outcome.ordering(),
                outcome.premium(),
                outcome.holding(),
                outcome.lost(),
                outcome.spoiled(),
                outcome.deliveries(),
                100 * outcome.served(),
                outcome.meanStockValue());
    }

    private static double rounded(double value) {
        return Math.rint(value * DIGITS) / DIGITS;
    }
}
