package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.ui.control.Png;

/** Makes the pictures of the docs: mvn test -Dtest=Screenshots. Its name keeps it out of the ordinary run. */
class Screenshots extends WindowTestBase {
    private static final int CHART_PLAYS_MILLIS = 4_000;

    @Test
    void paper() {
        open(Sample.PAPER);
        solve();
        sleep(CHART_PLAYS_MILLIS);
        save("plan");
        clickOn("#page-compare");
        awaitNode("#compare-summary");
        save("compare");
        interact(() -> workspace().settings().dark().set(true));
        clickOn("#page-classroom").clickOn("#lesson-cycle");

        awaitText("#cycle-verdict", "matches the optimum");
        save("classroom");
    }

    @Test
    void cafe() {
        open(Sample.CAFE);
        awaitOrders();
        save("orders");
        clickOn("#page-items");
        save("items");
    }

    @Test
    void petShop() {
        open(Sample.PET_SHOP);
        awaitOrders();
        clickOn("#page-stock");
        awaitNode("#stock-chart");
        save("stock");
    }

    private void save(String name) {
        moveTo(5, 700);
        settle();
        Path file = Path.of("docs/images", name + ".png");
        Png.save(onUi(() -> stage.getScene().snapshot(null)), file);
        assertThat(file).isNotEmptyFile();
    }
}
