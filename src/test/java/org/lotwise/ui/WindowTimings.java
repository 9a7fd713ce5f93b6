package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.lotwise.model.draft.Table;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;

/** Times the window on 10,000 items: mvn test -Dtest=WindowTimings. Its name keeps it out of the ordinary run. */
class WindowTimings extends WindowTestBase {
    private static final int REPEATS = 40;

    @Test
    void tenThousandItems() throws IOException {
        Path file = folder.resolve("large.json");
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(Path.of("src/bench/data/10000-tight.json.gz")))) {
            Files.copy(in, file);
        }
        prompts.files = List.of(file);
        long started = System.nanoTime();
        interact(() -> lookup("#start-open").queryButton().fire());
        awaitText("#problem-count", "complete");
        System.out.printf("Open, show and review: %.2f s%n", (System.nanoTime() - started) / 1e9);
        assertThat(workspace().document().draft().rows(Table.ITEMS)).hasSize(10_000);

        time("items", "Move a page down", (grid, i) -> grid.select(20 * i, 1));
        time("items", "Edit a demand", (grid, i) -> grid.enter("7" + i));
        time("items", "Rename an item", (grid, i) -> {
            grid.select(i, 0);
            grid.enter("Renamed " + i);
        });
        interact(() -> workspace().page().set(Page.DISCOUNTS));
        time("breaks", "Move a page down", (grid, i) -> grid.select(20 * i, 3));
        time("breaks", "Edit a price", (grid, i) -> grid.enter("1." + i));
    }

    /** The time for which the UI thread is busy, up to the end of the layout. */
    private void time(String id, String name, ObjIntConsumer<GridViewModel> action) {
        GridViewModel grid = lookup("#" + id).queryAs(Grid.class).viewModel();
        double[] millis = IntStream.range(0, REPEATS)
                .mapToDouble(i -> {
                    sleep(150);
                    return onUi(() -> {
                        long started = System.nanoTime();
                        action.accept(grid, i);
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                        return (System.nanoTime() - started) / 1e6;
                    });
                })
                .sorted()
                .toArray();
        System.out.printf(
                "%s in %s: median %.0f ms, worst %.0f ms%n", name, id, millis[REPEATS / 2], millis[REPEATS - 1]);
    }
}
