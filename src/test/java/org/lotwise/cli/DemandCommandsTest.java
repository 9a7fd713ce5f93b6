package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.purchasing.backtest.SmallShop;

class DemandCommandsTest {
    @TempDir
    Path folder;

    @Test
    void forecastsAHistoryThatHasNoPricesYet() throws IOException {
        Path file = Files.writeString(folder.resolve("sales.json"), """
                {"items": [{"name": "Buns", "history": {"from": "2026-01-05", "periodDays": 7, "used": [14, 14, 14]}}]}
                """);
        JsonNode json = Run.of("forecast {} --weeks 2 --json", file).json();
        assertThat(json.get("start").asText()).isEqualTo("2026-01-26");
        assertThat(json.at("/items/0/item").asText()).isEqualTo("Buns");
        assertThat(json.at("/items/0/weeks")).hasToString("[14,14]");
        assertThat(json.at("/items/0/variation").asDouble()).isBetween(0.1, 0.5);
    }

    @Test
    void printsTheWeeksAndWhatNeedsALook() {
        Run run = Run.of("forecast sample-instances/pet-shop.json");
        assertThat(run.out()).contains("from 2027-01-04", "03-29", "Flea drops");
        assertThat(run.err()).contains("Fish flakes, old recipe: Not used since");
    }

    @Test
    void aBacktestsCostsAddUp() throws IOException {
        Path file = folder.resolve("shop.json");
        InstanceJson.save(SmallShop.ofWeeks(12), file);
        JsonNode json = Run.of("backtest {} --weeks 4 --json", file).json();
        assertThat(json.get("from").asText()).isEqualTo("2025-03-03");
        assertThat(json.get("policies").findValuesAsText("name")).containsExactly("lotwise", "rule");
        for (JsonNode policy : json.get("policies")) {
            assertThat(Stream.of("ordering", "premium", "holding", "lost")
                            .mapToDouble(kind -> policy.get(kind).asDouble())
                            .sum())
                    .isPositive()
                    .isCloseTo(policy.get("cost").asDouble(), within(1e-9));
            assertThat(policy.get("served").asDouble()).isBetween(90.0, 100.0);
        }
        assertThat(Run.of("backtest {} --weeks 1 --shortage-rate 0.8", file).out())
                .contains("In the 1 week from", "at 80%");
    }

    @Test
    void saysWhatIsMissing() {
        Stream.of(
                        "forecast sample-instances/cafe.json|No item has a history",
                        "backtest sample-instances/cafe.json|has a history",
                        "forecast sample-instances/pet-shop.json --weeks 0|1 to 104",
                        "forecast sample-instances/pet-shop.json --start soon|--start",
                        "backtest sample-instances/pet-shop.json --weeks 200|1 to 100",
                        "backtest sample-instances/pet-shop.json --shortage-rate 0|--shortage-rate")
                .map(line -> line.split("\\|", -1))
                .forEach(parts -> {
                    Run run = Run.of(parts[0]);
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(parts[1]);
                });
    }
}
