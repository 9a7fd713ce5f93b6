package org.lotwise.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.lotwise.demand.History;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.backtest.Backtest;
import org.lotwise.purchasing.backtest.Outcome;
import org.lotwise.purchasing.backtest.Trial;
import org.lotwise.solver.SolveMonitor;

/** The back-test on each shop of a folder, from its stock date to its last sale. Argument: the folder. */
public final class TrialBenchmark {
    private TrialBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        System.out.println(
                "| Shop | Items | Weeks | Lotwise | Deliveries | Served | Rule | Deliveries | Served | Ratio | Time |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        List<RealSales> shops = RealSales.in(folder);
        double logRatio = 0;
        for (RealSales shop : shops) {
            Instance instance = withSales(
                    InstanceJson.open(folder.resolve(shop.shop() + ".json")).draft(), shop);
            int weeks = (int) ChronoUnit.WEEKS.between(
                    Objects.requireNonNull(instance.stockDate()), shop.from().plusDays(shop.days()));
            long started = System.nanoTime();
            Backtest test = Backtest.run(
                    new Trial(instance, instance.allScenarios().get(0), weeks), SolveMonitor.NONE, soFar -> {});
            double ratio = test.lotwise().cost() / test.outcomes().get(1).cost();
            logRatio += Math.log(ratio) / shops.size();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %d | %s | %s | %.2f | %.0f s |%n",
                    shop.shop(),
                    shop.items().size(),
                    weeks,
                    cells(test.lotwise()),
                    cells(test.outcomes().get(1)),
                    ratio,
                    (System.nanoTime() - started) / 1e9);
        }
        System.out.printf(Locale.ROOT, "%nGeometric mean of the ratios: %.3f%n", Math.exp(logRatio));
    }

    private static Instance withSales(Draft terms, RealSales shop) {
        List<History> sales = shop.before(shop.days());
        return Review.of(terms.withRows(
                        Table.ITEMS,
                        terms.rows(Table.ITEMS).stream()
                                .map(row -> HistoryCells.with(
                                        row, sales.get(shop.items().indexOf(row.get(Field.ITEM_NAME)))))
                                .toList()))
                .require();
    }

    private static String cells(Outcome outcome) {
        return String.format(
                Locale.ROOT, "%,.0f | %d | %.1f%%", outcome.cost(), outcome.deliveries(), 100 * outcome.served());
    }
}
