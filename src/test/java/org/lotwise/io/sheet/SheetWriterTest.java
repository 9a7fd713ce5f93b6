package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.io.Workbooks;

class SheetWriterTest {
    private static final List<String> HEADER = List.of("Item", "Day", "Amount");
    private static final List<List<Object>> ROWS =
            List.of(List.of("=1+1", LocalDate.of(2026, 5, 1), -2.5), List.of("a, b", "", 3));

    @TempDir
    Path folder;

    @Test
    void inCsvOnlyTextIsGuarded() throws IOException {
        Path file = folder.resolve("orders.csv");
        SheetWriter.save(List.of(new Sheet("", HEADER, ROWS)), file);
        assertThat(Files.readString(file))
                .isEqualTo("\ufeffItem,Day,Amount\r\n'=1+1,2026-05-01,-2.5\r\n\"a, b\",,3\r\n");
    }

    @Test
    void aWorkbookHasSafeNamesRealDatesAndNoFormulas() throws IOException {
        Path file = folder.resolve("orders.xlsx");
        SheetWriter.save(
                Stream.of("A/B", "a:b", "", "x".repeat(40), "x".repeat(41))
                        .map(name -> new Sheet(name, HEADER, ROWS))
                        .toList(),
                file);
        Map<String, byte[]> parts = Workbooks.parts(file);
        assertThat(parts.get("xl/workbook.xml"))
                .asString(StandardCharsets.UTF_8)
                .contains("\"A-B\"", "\"a-b (2)\"", "\"-\"", "\"" + "x".repeat(31) + "\"", "x".repeat(27) + " (2)\"");
        assertThat(parts.get("xl/worksheets/sheet1.xml"))
                .asString(StandardCharsets.UTF_8)
                .contains("frozen", "<v>46143", "<v>-2.5<")
                .doesNotContain("<f>");
    }

    @Test
    void theClipboardGuardsTextButNotNegativeNumbers() {
        assertThat(SheetWriter.toClipboardText(List.of(List.of("=A1", "-5", "-x", "a\tb"))))
                .isEqualTo("'=A1\t-5\t'-x\t\"a\tb\"\n");
    }

    @Test
    void whatSpreadsheetsCopyIsUnderstood() {
        assertThat(SheetWriter.fromClipboardText(
                        "\"two\nlines \"\"x\"\"\"\t12\" pipe\r\n\"Best\" beans\t\r\n\r\n\"open\t7,5"))
                .containsExactly(
                        List.of("two\nlines \"x\"", "12\" pipe"),
                        List.of("\"Best\" beans", ""),
                        List.of(""),
                        List.of("\"open", "7,5"));
    }

    @Property(tries = 300, seed = "1")
    void copyThenPasteChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<String> cell = () -> random.ints(random.nextInt(4), 0, 9)
                .mapToObj(i -> "a\"'=-1\t\n\r".substring(i, i + 1))
                .collect(Collectors.joining());
        List<List<String>> block = Stream.generate(
                        () -> Stream.generate(cell).limit(2).toList())
                .limit(3)
                .toList();
        assertThat(SheetWriter.fromClipboardText(SheetWriter.toClipboardText(block)))
                .isEqualTo(block);
    }
}
