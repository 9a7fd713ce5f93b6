package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.Examples;
import org.lotwise.text.Numbers;

/** The commands compare, orders and report. */
class ResultCommandsTest {
    private static final String PAPER = "sample-instances/paper-example.json";
    private static final String BAKERY = "sample-instances/bakery.json";

    @TempDir
    Path folder;

    @Test
    void compareGivesTheTwelveOptimaOfThePapersExample() throws IOException {
        JsonNode results = Run.of("compare {} --capacities 5000,4000,3000,2000 --json", PAPER)
                .json()
                .get("results");

        assertThat(results.findValuesAsText("status")).hasSize(12).containsOnly("optimal");
        assertThat(results.findValues("totalCost").stream().map(cost -> Numbers.money(cost.asDouble())))
                .containsExactly(
                        "109,250.63",
                        "109,250.63",
                        "109,846.54",
                        "109,269.97",
                        "109,269.97",
                        "109,855.02",
                        "109,590.39",
                        "109,590.39",
                        "110,106.50",
                        "111,502.77",
                        "111,502.77",
                        "112,034.75");
    }

    @Test
    void compareTakesTheUsersScenariosAndSaysWhatFollows() {
        Run run = Run.of("compare {} --scenarios {}", BAKERY, "deterministic,dear cold storage");
        assertThat(run.out()).contains("Dear cold storage costs", "Regret").doesNotContain("Fuzzy I");
    }

    @Test
    void aCapacityWithoutAPlanIsExplainedAndTheOthersStillPrinted() throws IOException {
        Run run = Run.of("compare {} --capacities 3200,1 --cycle-step-days 7 --json", BAKERY);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("At a capacity of 1:");
        assertThat(run.json().get("results")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare {} --capacities 5,000|without grouping", "compare {} --scenarios fuzzy-3|fuzzy-II",
                        "orders {} --start 4/1/2027 -o target/o.csv|year, month and day",
                "orders {} --start 2027-01-04 --days 0 -o target/o.csv|from 1 to",
                        "orders {} --start 2027-01-04 -o target/o.pdf|.xlsx", "report {} -o target/r.txt|.html"
            })
    void badUsageNamesTheFix(String line, String fix) {
        Run run = Run.of(line, PAPER);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(fix);
    }

    @Test
    void ordersDoNotOverwriteTheirInput() throws IOException {
        Path file = Files.copy(Examples.file("sheets/flat.csv"), folder.resolve("flat.csv"));
        assertThat(Run.of("orders {} --major-cost 40 --start 2027-01-04 -o {}", file, file)
                        .status())
                .isEqualTo(2);
        assertThat(file).hasSameBinaryContentAs(Examples.file("sheets/flat.csv"));
    }

    @Test
    void theWorkbookOfOrdersHasASheetForEachSupplier() throws IOException {
        Path file = folder.resolve("orders.xlsx");
        Run run = Run.of("orders {} --start 2027-01-04 -o {}", BAKERY, file);

        assertThat(run.err()).contains("2027-01-04", "over capacity");
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Valley Mill", "City Wholesale", "Packaging Direct");
            var first = workbook.getFirstSheet().read().get(1);
            assertThat(first.getCellAsDate(0).orElseThrow().toLocalDate()).isEqualTo("2027-01-01");
            assertThat(first.getCellText(4)).matches("76(\\.0)?");
        }
    }

    @Test
    void usersTextStaysTextInTheReportAndInTheOrders() throws IOException {
        Path instance = Files.writeString(
                folder.resolve("hostile.json"),
                Files.readString(Path.of(BAKERY))
                        .replace("Butter, 5 kg", "<script>alert(1)</script>")
                        .replace("Valley Mill", "=\\\"><img src=x>")
                        .replace("EUR", "<b>")
                        .replace("Neighbourhood", "</title>&"));
        Path report = folder.resolve("report.html");
        Path orders = folder.resolve("orders.csv");
        assertThat(Run.of("report {} -o {}", instance, report).status()).isZero();
        assertThat(Run.of("orders {} --start 2027-01-04 -o {}", instance, orders)
                        .status())
                .isZero();

        assertThat(Files.readString(report))
                .contains(
                        "&lt;script&gt;alert(1)",
                        "&lt;/title&gt;&amp;",
                        "<svg",
                        "Proven optimal",
                        "all items coincide",
                        "Fuzzy II",
                        "Inputs")
                .doesNotContain("<script", "<img", "<b>", "http", "href", "url(");
        assertThat(Files.readString(orders)).contains("'=").doesNotContain(",=", ",\"=");
    }
}
