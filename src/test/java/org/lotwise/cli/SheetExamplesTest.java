package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;

class SheetExamplesTest {
    private static final Map<String, List<String>> MESSAGES = Map.of(
            "bad-same-break-twice.csv", List.of("row 3,", "row 15,"),
            "bad-two-demands.csv", List.of("Café beans", "1200", "1300"),
            "bad-text-price.csv", List.of("row 6,", "Unit price"));

    static List<List<String>> examples() {
        return Examples.rows("sheets/expected.csv");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheExpectedCostOrMessage(List<String> example) throws IOException {
        Object[] files = Arrays.stream(example.get(0).split(" ", -1))
                .map(name -> Examples.file("sheets/" + name))
                .toArray();
        Run run = Run.of("solve " + "{} ".repeat(files.length) + "--major-cost 40 --capacity 1100 --json", files);
        assertThat(run.status()).hasToString(example.get(1));
        if (run.status() == 0) {
            assertThat(run.json().get("totalCost").asDouble())
                    .isCloseTo(Double.parseDouble(example.get(2)), within(1e-4));
        } else {
            assertThat(run.err()).contains(MESSAGES.get(example.get(0))).hasLineCount(1);
            assertThat(run.out()).isEmpty();
        }
    }
}
