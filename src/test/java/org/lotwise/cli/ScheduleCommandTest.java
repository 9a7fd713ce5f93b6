package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.Examples;

class ScheduleCommandTest {
    private static final Path SHOP = Examples.file("schedule/small-03.json");

    @TempDir
    Path folder;

    @Test
    void printsTheScheduleAsJson() throws IOException {
        Run run = Run.of("schedule {} --start 2027-01-04 --days 56 --json", SHOP);

        JsonNode json = run.json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "status",
                        "scenario",
                        "start",
                        "days",
                        "totalCost",
                        "lowerBound",
                        "solveSeconds",
                        "costs",
                        "lines",
                        "shortages",
                        "warnings",
                        "service");
        assertThat(json.get("status").asText()).isEqualTo("optimal");
        assertThat(json.get("totalCost").asDouble()).isCloseTo(2649.2210, within(1e-4));
        assertThat(json.get("lines").findValues("amount").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(json.at("/costs/purchase").asDouble(), within(1e-6));
        assertThat(json.at("/shortages/0/to").asText()).isEqualTo("2027-01-06");
        assertThat(run.err()).contains("\"P1\" is out of stock from 2027-01-04 to 2027-01-06");
    }

    @Test
    void needsNoSteadyPlan() {
        assertThat(Run.of("solve sample-instances/classroom.json --major-cost 0")
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("solve sample-instances/classroom.json").status()).isZero();
        assertThat(Run.of("schedule sample-instances/classroom.json --major-cost 0 --days 5")
                        .status())
                .isZero();
    }

    @Test
    void startsOnTheStockDateAndSavesTheLines() throws IOException {
        Path file = folder.resolve("orders.csv");

        Run run = Run.of("schedule sample-instances/cafe.json --days 14 -o {}", file);

        assertThat(run.out()).startsWith("Orders from 2027-01-04 to 2027-01-17");
        assertThat(Files.readString(file))
                .contains("Order on,Delivery,Supplier,Item,Packs", "2027-01-04,2027-01-07,Hill Roasters")
                .doesNotContain("Old Cash");
    }

    @Test
    void anImpossibleScheduleAndALackOfTimeAreDifferentMessages() {
        Run impossible = Run.of("schedule {} --start 2027-01-04 --days 56 --capacity 30", SHOP);
        Run hurried = Run.of("schedule {} --start 2027-01-04 --time-limit 1e-9", SHOP);

        assertThat(List.of(impossible.status(), hurried.status())).containsOnly(3);
        assertThat(impossible.err()).contains("No schedule keeps", "On 2027-01-", "The capacity of 30", "Raise it to");
        assertThat(hurried.err()).contains("time ran out").doesNotContain("No schedule keeps");
    }

    @ParameterizedTest
    @CsvSource({
        "--days 731, 1 to 730",
        "--start 2026-12-01, before the stock was counted",
        "--start soon, soon",
        "--gap 2, gap"
    })
    void refusesBadOptions(String option, String fault) {
        Run run = Run.of("schedule sample-instances/cafe.json " + option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }

    @Test
    void writesTheOrdersThatAreDue() throws IOException {
        assertThat(Run.of("schedule sample-instances/cafe.json --days 14 --due {} --due-as txt", folder)
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("PO-20270107-S1 Hill Roasters.txt")))
                .contains("Espresso beans", "Total: €")
                .doesNotContain("Dairy");
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
