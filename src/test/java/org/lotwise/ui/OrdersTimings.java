package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.draft.Draft;
import org.lotwise.purchasing.Upkeep;
import org.lotwise.ui.state.Page;

/** Times the Orders page on small files: mvn test -Dtest=OrdersTimings. Its name keeps it out of the ordinary run. */
class OrdersTimings extends WindowTestBase {
    @Test
    void fromOpeningAFileToItsFirstOrders() {
        for (int round = 1; round <= 2; round++) {
            time(
                    "three-items",
                    InstanceJson.open(Examples.file("three-items.json")).draft());
            for (Sample sample : Sample.inOrder()) {
                time(sample.id(), sample.load().draft());
            }
        }
    }

    private void time(String name, Draft draft) {
        long start = System.nanoTime();
        interact(() -> {
            workspace().open(Upkeep.movedTo(draft, workspace().scheduling().today()), Optional.empty(), true);
            workspace().page().set(Page.ORDERS);
        });
        await(() -> workspace().scheduling().run().value().isPresent());
        double first = (System.nanoTime() - start) / 1e9;
        awaitOrders();
        System.out.printf(
                Locale.ROOT, "%s: first orders %.2f s, final %.2f s%n", name, first, (System.nanoTime() - start) / 1e9);
        assertThat(words("#week-headline")).isNotEmpty();
    }
}
