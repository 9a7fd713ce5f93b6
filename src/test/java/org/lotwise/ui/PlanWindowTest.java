package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
import org.lotwise.model.Scenario;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.choice.SolverKind;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.solver.evolution.EvolutionSettings;

class PlanWindowTest extends WindowTestBase {
    @Test
    void thePlotNamesItsBreakpointsZoomsAndIsSavedAsAPicture() throws IOException {
        open(Sample.PAPER);
        solve();
        assertThat(words("#cycle-chart"))
                .contains("T₀ = 12.4", "T* = 20.3", "T₁ = 24.1", "Too full", "Item 1, Item 2, Item 3, Item 6");
        double small = lookup("#cycle-chart").query().getLayoutBounds().getWidth();
        clickOn("#cycle-chart-enlarge");
        settle();
        assertThat(lookup("#cycle-chart").query().getLayoutBounds().getWidth()).isGreaterThan(1.6 * small);
        type(KeyCode.ESCAPE);
        assertThat(words("#figure-cost")).contains("109,250.63");

        moveTo(dots("#cycle-chart .spot.ink-best").get(0));
        assertThat(String.join(" ", words("#cycle-chart")))
                .contains("Item 6 from Supplier 3 reaches 500 units, at 3.40 each");

        clickOn("#best-curve");
        awaitText("#cycle-chart", "Best at each T");
        clickOn("#zoom-in");
        assertThat(words("#cycle-chart")).contains("← T₀ = 12.4");

        prompts.target = folder.resolve("plot.png");
        clickOn("#cycle-chart-save");
        awaitText("#status", "Saved");
        assertThat(ImageIO.read(prompts.target.toFile()).getWidth()).isGreaterThan(1000);
    }

    @Test
    void aHeuristicIsWatchedLiveAgainstTheOptimumAndStoppedWithItsBestPlan() {
        open(Sample.PAPER);
        interact(() -> workspace()
                .solving()
                .options()
                .set(SolverOptions.DEFAULT
                        .withKind(SolverKind.AHDE)
                        .withEvolution(EvolutionSettings.PAPER.withGenerations(100_000_000))));
        clickOn("#solve");
        awaitText("#convergence-chart", "Optimum");
        assertThat(words("#convergence-chart")).contains("Best", "Mean", "Population");
        assertThat(words("#solve")).contains("Stop");

        clickOn("#figure-cost").clickOn("#solve");

        await(() -> workspace().solving().result().isPresent());
        assertThat(workspace().solving().result().orElseThrow().ending()).isEqualTo(SolveResult.Ending.CANCELLED);
        assertThat(column("#plan-lines", 0)).hasSize(10);
    }

    @Test
    void aQuickRunIsAnsweredAtOnceAndItsChartPlaysOn() {
        open(Sample.PAPER);
        interact(() -> {
            workspace().solving().options().set(SolverOptions.DEFAULT.withKind(SolverKind.AHDE));
            workspace().choice("play-seconds", 0).set(30);
        });
        solve();
        String answer = words("#figure-cost").get(0);
        assertThat(words("#convergence-chart")).doesNotContain(answer);

        interact(() -> workspace().choice("play-seconds", 0).set(0));
        assertThat(words("#convergence-chart")).contains(answer);
    }

    @Test
    void thePageSolvesWheneverItIsOpenedAndAnotherScenarioMarksTheResultOutOfDate() {
        open(Sample.CLASSROOM);
        clickOn("#page-plan");
        awaitText("#figure-cost", "39,982.00");
        assertThat(words("#out-of-date")).isEmpty();

        clickOn("#page-items").clickOn(cell("#items", 0, 1));
        keys("7000");
        clickOn("#page-plan");
        await(() -> !workspace().solving().outOfDate().get());
        assertThat(words("#figure-cost")).doesNotContain("39,982.00");

        interact(() -> workspace().solving().scenario().set(Scenario.FUZZY_II.name()));

        assertThat(String.join("", words("#out-of-date"))).contains("Out of date");
    }

    @Test
    void theSolversSettingsRefuseAWrongValueAndKeepARightOne() {
        open(Sample.CLASSROOM);
        clickOn("#solver-settings");
        TextField population = lookup("#setting-population").query();
        interact(() -> population.setText("2"));
        clickOn("Apply");
        assertThat(String.join("", words(".settings"))).contains("The population is 2");

        interact(() -> population.setText("30"));
        clickOn("Apply");
        assertThat(workspace().solving().options().get().evolution().population())
                .isEqualTo(30);
    }
}
