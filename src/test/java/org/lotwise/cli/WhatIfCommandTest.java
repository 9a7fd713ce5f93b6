package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfCommandTest {
    @Test
    void putsEachWhatIfBesideThePresentPlan() throws IOException {
        JsonNode json = Run.of(
                        "compare sample-instances/cafe.json --json --price {} --demand -10% --fee {}",
                        "Hill Roasters=+5%", "Green Dairy=0")
                .json();
        assertThat(json.get("results")).hasSize(1);
        assertThat(json.get("whatIfs").findValuesAsText("change"))
                .containsExactly("Hill Roasters prices +5%", "Demand −10%", "Green Dairy fee 0.00");
        assertThat(json.get("whatIfs").findValues("difference"))
                .extracting(difference -> Math.signum(difference.asDouble()))
                .containsExactly(1.0, -1.0, -1.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--drop | Green Diary | Green Dairy",
                "--price | 5% | SUPPLIER=PERCENT",
                "--fee | Green Dairy=1,200 | 1200",
                "--pin | Tea=Green Dairy | no item",
                "--scenario | fuzzy-1 | --scenarios"
            })
    void refusesABadWhatIf(String option, String value, String fault) {
        Run run = Run.of("compare sample-instances/cafe.json {} {}", option, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }
}
