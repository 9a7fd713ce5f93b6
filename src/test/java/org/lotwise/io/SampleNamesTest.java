package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.cost.CostModel;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Review;
import org.lotwise.solver.choice.SolverOptions;
import org.lotwise.text.Language;

class SampleNamesTest {
    @ParameterizedTest
    @EnumSource
    void everyNameIsChineseAndTheOptimumIsTheSame(Sample sample) {
        Draft chinese = SampleNames.translated(sample.load().draft(), Language.CHINESE);

        assertThat(Stream.of(Field.NAME, Field.ITEM_NAME, Field.SUPPLIER_NAME, Field.SCENARIO_NAME)
                        .flatMap(field -> chinese.names(field).stream()))
                .allMatch(name -> name.matches(".*\\p{IsHan}.*"));
        assertThat(optimum(Review.of(chinese).require())).isEqualTo(optimum(sample.instance()));
    }

    private static double optimum(Instance instance) {
        return SolverOptions.DEFAULT
                .solver()
                .solve(CostModel.of(instance, Scenario.AS_ENTERED))
                .plan()
                .totalCost();
    }
}
