package org.lotwise.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotwise.Examples;

/** Made-up sheets as small businesses keep them, written without sight of the importer. Their right values are model-labelled. */
class EverydaySheetsTest {
    static List<Arguments> sheets() throws IOException {
        List<Arguments> sheets = new ArrayList<>();
        try (Stream<Path> batches = Files.list(Examples.file("everyday"))) {
            for (Path batch : batches.sorted().toList()) {
                new ObjectMapper()
                        .readTree(batch.resolve("expected.json").toFile())
                        .properties()
                        .forEach(entry -> sheets.add(Arguments.of(batch.resolve(entry.getKey()), entry.getValue())));
            }
        }
        return sheets;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sheets")
    void goesStraightInUnlessAQuestionIsFair(Path file, JsonNode right) {
        Reading read = Sheets.read(file);

        if (read.faults().isEmpty()) {
            assertThat(RightValues.differences(read.loaded().draft(), right)).isEmpty();
        } else {
            assertThat(right.has("mayAsk")).as("%s", read.faults()).isTrue();
            assertThat(read.questions()).hasSameSizeAs(read.faults());
        }
    }
}
