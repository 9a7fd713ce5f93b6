package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.lotwise.demand.ItemForecast;
import org.lotwise.demand.MadeUpSales;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.HistoryCells;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.document.Document;

/**
 * Times the window on 10,000 items with three years by day: mvn test -Dtest=HistoryTimings. Its name keeps it out of the
 * ordinary run. It leaves its file in target, for timing the commands.
 */
class HistoryTimings extends WindowTestBase {
    private static final Path FILE = Path.of("target/large-history.json");
    private static final int REPEATS = 5;
    private static final LocalDate END = MadeUpSales.MONDAY.plusDays(3 * 365);

    @Test
    void tenThousandHistories() throws IOException {
        writeFile();
        prompts.files = List.of(FILE);
        long started = System.nanoTime();
        interact(() -> lookup("#start-open").queryButton().fire());
        Document document = workspace().document();
        await(() -> document.reviewed().get().forecasts().all().size() == 10_000);
        System.out.printf("Open and forecast: %.1f s%n", (System.nanoTime() - started) / 1e9);

        interact(() -> workspace().page().set(Page.ITEMS));
        GridViewModel grid = lookup("#items").queryAs(Grid.class).viewModel();
        time("Edit a cell", at -> {
            grid.select(at, 2);
            grid.enter("7" + at);
        });
        time("Undo", at -> document.undo());
        time("Leave a week out", at -> {
            List<Row> rows = new ArrayList<>(document.draft().rows(Table.ITEMS));
            rows.set(
                    at,
                    HistoryCells.with(
                            rows.get(at),
                            HistoryCells.of(rows.get(at))
                                    .orElseThrow()
                                    .leavingOut(MadeUpSales.MONDAY, MadeUpSales.MONDAY.plusWeeks(1), true)));
            document.edit(document.draft().withRows(Table.ITEMS, rows), null);
        });
        interact(() -> workspace().page().set(Page.STOCK));
        interact(() -> lookup("#below-past").queryAs(ToggleButton.class).fire());
        GridViewModel stock = lookup("#stock").queryAs(Grid.class).viewModel();
        time("Show another item's history", at -> stock.select(20 * at, 1));
        time("Count an item", at -> {
            stock.select(at, 1);
            stock.enter("5" + at);
        });
        // A count that is far from the usual needs the item's forecast to be judged.
        for (double ofUsual : new double[] {1, 3}) {
            started = System.nanoTime();
            for (Row row : document.draft().rows(Table.ITEMS)) {
                ItemForecast item = document.reviewed()
                        .get()
                        .forecasts()
                        .of(row.get(Field.ITEM_NAME))
                        .orElseThrow();
                HistoryCells.counted(row, END, END.plusWeeks(1), Math.rint(ofUsual * item.over(END, 7)), false);
            }
            System.out.printf(
                    "Count all, at %.0f times the usual use: %.1f s%n", ofUsual, (System.nanoTime() - started) / 1e9);
        }
        started = System.nanoTime();
        InstanceJson.save(document.draft(), folder.resolve("copy.json"));
        System.out.printf("Write, as autosave does in the background: %.1f s%n", (System.nanoTime() - started) / 1e9);
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf("Heap in use: %d MB%n", (runtime.totalMemory() - runtime.freeMemory()) >> 20);
        assertThat(document.reviewed().get().errorCount()).isZero();
    }

    /** For how long the UI thread is busy, and how long it is until the review has caught up. */
    private void time(String name, IntConsumer action) {
        Document document = workspace().document();
        double[] busy = new double[REPEATS];
        double[] reviewed = new double[REPEATS];
        IntStream.range(0, REPEATS).forEach(at -> {
            long started = System.nanoTime();
            busy[at] = onUi(() -> {
                action.accept(at);
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                return (System.nanoTime() - started) / 1e6;
            });
            await(() -> document.reviewed().get().draft().equals(document.draft()));
            reviewed[at] = (System.nanoTime() - started) / 1e9;
        });
        Arrays.sort(busy);
        Arrays.sort(reviewed);
        System.out.printf(
                "%s: median %.0f ms, worst %.0f ms; reviewed after %.1f s%n",
                name, busy[REPEATS / 2], busy[REPEATS - 1], reviewed[REPEATS / 2]);
    }

    private static void writeFile() throws IOException {
        Draft draft;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of("src/bench/data/10000-free.json.gz")))) {
            draft = InstanceJson.parse(in.readAllBytes(), "large").draft();
        }
        MadeUpSales sales = new MadeUpSales(1);
        InstanceJson.save(
                draft.withRows(
                        Table.ITEMS,
                        draft.rows(Table.ITEMS).stream()
                                .map(row -> {
                                    double daily = row.number(Field.DEMAND) / 365;
                                    return HistoryCells.with(
                                            row.with(Field.DEMAND, ""),
                                            sales.daily(3 * 365, day -> daily * (1 + 0.3 * Math.sin(day / 58.1))));
                                })
                                .toList()),
                FILE);
    }
}
