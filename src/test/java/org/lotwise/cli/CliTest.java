package org.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lotwise.Examples;
import org.lotwise.text.TextWidth;

class CliTest {
    private static final Path PAPER = Path.of("sample-instances/paper-example.json");
    private static final Path FLAT = Examples.file("sheets/flat.csv");

    @TempDir
    Path folder;

    @Test
    void aResultHasTheAgreedFields() throws IOException {
        JsonNode result = Run.of("solve {} --scenario fuzzy-II --capacity 4000 --json", PAPER)
                .json();
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly(
                        "solver",
                        "scenario",
                        "capacity",
                        "status",
                        "totalCost",
                        "lowerBound",
                        "fuzzyCost",
                        "costs",
                        "baseCycle",
                        "t0",
                        "t1",
                        "solveSeconds",
                        "lines");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("totalCost").asDouble()).isCloseTo(109_855.02, within(0.005));
        assertThat(result.get("lines").get(0).fieldNames())
                .toIterable()
                .containsExactly("item", "supplier", "multiplier", "quantity", "unitPrice");
    }

    @Test
    void whatDoesNotApplyIsNull() throws IOException {
        JsonNode result = Run.of("solve {} --solver ahde --generations 5 --capacity none --json", PAPER)
                .json();
        assertThat(List.of("lowerBound", "t1", "capacity"))
                .allMatch(field -> result.get(field).isNull());
        assertThat(result.get("status").asText()).isEqualTo("feasible");
    }

    @Test
    void aResultIsAPlanThatPricesTheSame() throws IOException {
        Run solved = Run.of("solve {} --json", PAPER);
        Path plan = Files.writeString(folder.resolve("plan.json"), solved.out());
        assertThat(Run.of("evaluate {} --plan {} --json", PAPER, plan).json().get("totalCost"))
                .isEqualTo(solved.json().get("totalCost"));
        Run tooFull = Run.of("evaluate {} --plan {} --capacity 100", PAPER, plan);
        assertThat(tooFull.status()).isEqualTo(3);
        assertThat(tooFull.out()).contains("Not feasible");
        assertThat(tooFull.err()).contains("the capacity is 100");
    }

    @Test
    void aFaultyPlanIsNamedByLine() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.json"),
                "{\"baseCycle\": 0, \"lines\": [\n{\"item\": \"a\", \"supplier\": \"b\", \"multiplier\": 1.5}]}");
        assertThat(Run.of("evaluate {} --plan {}", PAPER, plan).err())
                .contains("line 1 (baseCycle)", "line 2", "\"1.5\" is not a multiplier");
    }

    @Test
    void noFeasiblePlanIsStatus3() {
        Run run = Run.of("solve {} --cycle-step-days 365 --capacity 1", PAPER);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("capacity");
    }

    @Test
    void theTableLinesUpInChinese() {
        List<String> lines =
                Run.of("--language zh-CN solve {}", PAPER).out().lines().toList();
        assertThat(String.join("\n", lines)).contains("109,250.63", "周期乘子");
        assertThat(lines.subList(lines.size() - 12, lines.size()).stream()
                        .map(TextWidth::of)
                        .distinct())
                .hasSize(1);
        assertThat(TextWidth.of("年费用 é")).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove {}                          | "slove" is not a command
            solve                             | Name the input
            solve nowhere.json                | There is no file nowhere.json
            solve {}                          | or the option --major-cost: The cost per order
            solve {} --major-cost -1          | --major-cost: -1 is negative
            solve {} --capacity 1,100         | could mean 1100 or 1.1
            solve {} --sed 1                  | Did you mean --seed?
            solve {} --seed 1.5               | --seed: "1.5" is not a whole number
            solve {} --gap NaN                | "NaN" is not a number
            solve {} --solver best            | exact, ahde, ga
            solve {} --population 2           | The population is 2
            solve {} --major-cost 1 --scenario x | no scenario "x"
            solve {} --encoding klingon       | not a known encoding
            solve {} --column Colour=ignore   | names no column
            solve {} --language fr            | en, zh-CN
            solve {} other.json               | cannot be joined
            evaluate {}                       | --plan FILE
            convert {} -o target/out.pdf      | .json, .xlsx, .csv, .tsv
            convert {} -o target/no/such.json | its folder does not exist
            """)
    void badUsageIsStatus2WithOneClearLine(String line, String message) {
        Run run = Run.of(line, FLAT);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void optionsSayHowToReadASheet() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("list.csv"), "Ware;Demand;Price\nЧай;1.200;5", Charset.forName("windows-1251"));
        Path json = folder.resolve("list.json");
        Run run = Run.of(
                "convert {} -o {} --encoding cp1251 --decimal comma --column ware=item --supplier N", sheet, json);
        assertThat(run.err()).contains("Warning", "major cost) is missing");
        assertThat(Files.readString(json)).contains("{\"name\": \"Чай\", \"demand\": 1200}", "\"supplier\": \"N\"");
    }

    @Test
    void aConvertedInstanceSolvesTheSame() {
        Path workbook = folder.resolve("paper.xlsx");
        assertThat(Run.of("convert {} -o {} --capacity 2000", PAPER, workbook)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("solve {}", workbook).out()).contains("111,502.77");
    }

    @Test
    void theTemplateNeedsNoInput() {
        Path template = folder.resolve("template.csv");
        assertThat(Run.of("convert --template -o {}", template)).isEqualTo(new Run(0, "", ""));
        assertThat(template).content().contains("Item,Demand").hasLineCount(1);
    }

    @ParameterizedTest
    @EnumSource(CommandName.class)
    void everyCommandHasHelpInBothLanguages(CommandName name) {
        assertThat(Run.of("--help").out()).contains("  " + name.word());
        assertThat(Run.of(name.word() + " --help").out())
                .contains(
                        "Usage: lotwise " + name.word(),
                        List.of(CommandName.GENERATE, CommandName.HOMEWORK).contains(name) ? "--seed" : "--major-cost");
        assertThat(Run.of("help " + name.word() + " --language=zh-CN").out()).contains("用法");
    }

    @Test
    void onlyFileNamesOpenTheWindow() {
        assertThat(Cli.isCommandLine(new String[0])).isFalse();
        assertThat(Cli.isCommandLine(new String[] {"items.csv", "prices.csv"})).isFalse();
        assertThat(List.of("solve", "slove a.json", "--version", "a.json --json"))
                .allMatch(line -> Cli.isCommandLine(line.split(" ", -1)));
        assertThat(Run.of("--version").out()).matches("Lotwise \\d+\\.\\d+\\S*\\s+");
    }
}
