package org.lotwise.ui.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lotwise.io.Sample;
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
        assertThat(texts(lesson.costs.get(), 2)).containsExactly("109,638.74", "112,828.10", "109,250.63");
        assertThat(lesson.gain.get()).contains("388.11");
    }

    @Test
    void roundedPartsAreNotSaidToEqualTheirTotal() {
        var lesson = new JointLessonViewModel(workspace, classroom.optimum);
        assertThat(lesson.formula.get()).endsWith("≈ 180 + 478 + 1,756 + 106,836 ≈ 109,251");
    }

    @Test
    void theDistanceFromTheOptimumAgreesWithTheCostAtEachT() {
        var lesson = new CycleLessonViewModel(workspace, classroom.optimum);
        for (int step = 0; step < 30; step++) {
            lesson.nudge(-1);
            List<BigDecimal> amounts = amounts(lesson.verdict.get());
            assertThat(amounts).hasSize(2);
            assertThat(amounts.get(1)).isEqualTo(amounts.get(0).subtract(OPTIMUM));
        }
    }

    private static List<BigDecimal> amounts(String text) {
        return AMOUNT.matcher(text)
                .results()
                .map(match -> new BigDecimal(match.group().replace(",", "")))
                .toList();
    }
}
