package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.io.Sample;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;

class AnalystWindowTest extends WindowTestBase {
    @Test
    void comparesTheScenariosAndSweepsTheCapacity() {
        open(Sample.PAPER);
        clickOn("#page-compare");
        awaitNode("#compare-summary");
        assertThat(column("#compare-summary", 1)).startsWith("109,250.63", "0.000");
        assertThat(column("#compare-summary", 3)).startsWith("109,846.54", "0.545");
        assertThat(String.join("", words("#findings"))).contains("Fuzzy I is symmetric");
        assertThat(dots("#compare-fuzzy .area")).hasSize(3);

        assertThat(column("#compare-corners", 3))
                .containsExactly("109,027.17", "109,138.90", "110,367.95", "111,038.34");
        clickOn("#in-years");
        assertThat(column("#compare-summary", 1)).contains("0.0556");
        assertThat(words("#compare-cycles")).contains("T₀ = 12.4", "T₁ = 24.1");
        assertThat(lookup("#scenario").query().getParent().isVisible()).isFalse();

        clickOn("#section-capacity");
        awaitNode("#sweep-table");
        assertThat(column("#sweep-table", 5)).endsWith("111,502.77", "111,502.77", "112,034.75");
        assertThat(String.join("", words("#findings"))).contains("From 2,000 to 3,000 saves 1,912.38 a year.");
    }

    @Test
    void addsAScenarioDragsItsCornerAndComparesIt() {
        open(Sample.CLASSROOM);
        clickOn("#page-uncertainty").clickOn(cell("#ranges", 3, 0));
        keys("Dear\n");
        List<Node> corners = dots("#plot-holdingCost .spot");
        drag(corners.get(corners.size() - 1)).moveBy(60, 0).drop();

        Trapezoid dragged = workspace()
                .document()
                .draft()
                .rows(Table.SCENARIOS)
                .get(0)
                .trapezoid(RangeField.HOLDING_FACTORS)
                .orElseThrow();
        assertThat(dragged.a3()).isEqualTo(1);
        assertThat(dragged.a4()).isGreaterThan(1.05);

        clickOn("#page-compare").clickOn("Dear");
        awaitText("#findings", "Dear costs");
    }
}
