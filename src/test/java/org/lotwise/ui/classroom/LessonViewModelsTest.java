package org.lotwise.ui.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.Examples;
import org.lotwise.chart.ChartLayout;
import org.lotwise.chart.Drawing;
import org.lotwise.chart.Lettering;
import org.lotwise.io.Sample;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.ui.ViewModelTestBase;
import org.lotwise.ui.state.Page;

/** A student who subtracts two costs on the screen must get the difference that the lesson states. */
class LessonViewModelsTest extends ViewModelTestBase {
    private static final Pattern AMOUNT = Pattern.compile("[\\d,]+\\.\\d\\d(?![\\d%]| days)");
    private static final BigDecimal OPTIMUM = new BigDecimal("109250.63");

    private ClassroomViewModel classroom;

    @BeforeEach
    void openThePage() {
        open(Sample.PAPER);
        workspace.page().set(Page.CLASSROOM);
        classroom = new ClassroomViewModel(workspace);
    }

    @Test
    void theGainFromOrderingJointlyAgreesWithTheTable() {
        var lesson = new JointLessonViewModel(workspace, classroom.optimum);
        assertThat(texts(lesson.costs.get(), 2))
                .startsWith("109,638.74", "112,828.10")
                .endsWith("109,250.63");
        assertThat(lesson.gain.get()).contains("388.11");
    }

    @Test
    void roundedPartsAreNotSaidToEqualTheirTotal() {
        var lesson = new JointLessonViewModel(workspace, classroom.optimum);
        assertThat(lesson.formula.get()).endsWith("≈ 180 + 478 + 1,756 + 106,836 ≈ 109,251");
    }

    @Test
    void theDistanceFromTheOptimumAgreesWithTheCostAtEachT() {
        var lesson = new CycleLessonViewModel(workspace, classroom);
        for (int step = 0; step < 30; step++) {
            lesson.nudge(-1);
            List<BigDecimal> amounts = amounts(lesson.verdict.get());
            assertThat(amounts).hasSize(2);
            assertThat(amounts.get(1)).isEqualTo(amounts.get(0).subtract(OPTIMUM));
        }
    }

    @Test
    void silversRuleCostsWhatHePublishedAndTheSliderStartsAgain() {
        var lesson = new JointLessonViewModel(workspace, classroom.optimum);
        assertThat(lesson.stockTitle.get()).contains("5 of the 10 items");
        lesson.doublings.set(2);
        open(Sample.SILVER);

        assertThat(texts(lesson.costs.get(), 2)).endsWith("218.69", "218.25");
        assertThat(lesson.stockTitle.get()).isEqualTo("Stock over time");
    }

    @Test
    void theFuzzyTotalIsThatOfThePlanAndFollowsTheStudentsTrapezoid() {
        var lesson = new FuzzyLessonViewModel(classroom.optimum);
        assertThat(lesson.note.get()).contains("Fuzzy II");
        assertThat(lesson.totalText.get()).contains("109,083.04 to 110,703.14", "109,846.54");

        // Item 1 has 200 units in stock on average, and its a₄ was 0.9.
        lesson.type(3, "1.9");
        assertThat(texts(lesson.totalTable.get(), 4)).endsWith("111,238.34");
    }

    @Test
    void noCornerLosesItsLabel() {
        var lesson = new FuzzyLessonViewModel(classroom.optimum);
        IntStream.range(0, 4)
                .forEach(corner ->
                        lesson.type(corner, List.of("2", "3", "5", "10").get(corner)));

        assertThat(ChartLayout.of(lesson.chart.get().orElseThrow(), Lettering.estimated(15), 480, 240)
                        .shapes())
                .filteredOn(Drawing.Words.class::isInstance)
                .map(shape -> ((Drawing.Words) shape).text())
                .contains("a₁ = 2", "a₂ = 3", "a₃ = 5", "a₄ = 10");
    }

    @Test
    void theMisprintedRowIsMendedToItsPrintedFigures() {
        var lesson = new PaperLessonViewModel(workspace);
        lesson.rows.select(8, 0);

        assertThat(lesson.printed.get()).contains("(1, 2, 1, 3, 3, 2, 1, 1, 1, 2)", "T₀\u00a0=\u00a00.0368");
        assertThat(lesson.explanation.get()).contains("supplier 3 for items 6, 7", "109,760.45", "T₀ is 0.0368");
    }

    @Test
    void theFormulasCountTheFees() {
        open(InstanceJson.read(Examples.file("fees/small-03.json")));
        var cycle = new CycleLessonViewModel(workspace, classroom);
        Matcher root = Pattern.compile("2·([\\d,.]+)}\\{([\\d,.]+)}").matcher(cycle.formulas.get());

        assertThat(root.find()).isTrue();
        assertThat(Math.sqrt(2
                        * Double.parseDouble(root.group(1).replace(",", ""))
                        / Double.parseDouble(root.group(2).replace(",", ""))))
                .isCloseTo(Objects.requireNonNull(cycle.trial.get().best().t0()), within(1e-4));
        assertThat(new JointLessonViewModel(workspace, classroom.optimum).formula.get())
                .contains("fees");
    }

    private static List<BigDecimal> amounts(String text) {
        return AMOUNT.matcher(text)
                .results()
                .map(match -> new BigDecimal(match.group().replace(",", "")))
                .toList();
    }
}
