package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotwise.Examples;
import org.lotwise.io.Workbooks;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

class WorkbookImportTest {
    private static final List<String> FORMATS =
            List.of("000", "d\\-mmm", "0.0%", "#,##0.00\\ [$€-407];[Red]\\-0", "\"$\"0.00", "0 \"days\"");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            <c s='1'><v>7</v></c>|5|                                       ; 007/5
            <c><v>4.711E3</v></c>|13.199999999999999|                      ; 4711/13.2
            A|<c><f>2*3</f><v>6</v></c>|<c t='str'><f>""</f><v></v></c>    ; A/6
            A|1.125|<c s='3'><v>0.2</v></c>                                ; A/1.125/0.2
            A|<c s='6'><v>3</v></c>|20                                     ; A/3/0.2
            <c t='inlineStr'><is><r><t>A</t></r><r><t>B</t></r><rPh><t>x</t></rPh></is></c>|7,5| ; AB/7.5
            """)
    void cellsAreReadAsTheyAreMeant(String row, String item) throws IOException {
        assertThat(Imports.shown(sheet(Workbooks.rows("Item|Demand|Holding rate (%)", row)), Table.ITEMS))
                .isEqualTo(item);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            <c s='2'><v>46143</v></c>               ; a date (2026-05-01)
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>   ; the error #DIV/0!
            <c><f>C2*0.9</f></c>                    ; value was not saved
            <c><f>C2*0.9</f><v/></c>                ; value was not saved
            <c t='b'><v>1</v></c>                   ; "TRUE" is not a number
            <c s='5'><v>2</v></c>                   ; currency is $ here, but €
            """)
    void aCellWithoutAUsableValueIsAFault(String cell, String cause) throws IOException {
        assertThat(sheet(Workbooks.rows("Item|Supplier|Price", "A|N|<c s='4'><v>1</v></c>", "B|N|" + cell))
                        .faults())
                .singleElement()
                .asString()
                .contains("a.xlsx, sheet \"Data\", row 3, column C (Price)", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
  Price          ; 0.00" €/1000 Stk"  ; A/N 0:0.012
  Price per 100  ; 0.00" /100"        ; A/N 0:0.12
  Price          ; 0.00\\ "per dozen"  ; A/N 0:1
  Price          ; 0.00"元/百个"       ; A/N 0:0.12
  Price          ; 0.0,"k"            ; A/N 0:12
  Price          ; 0.00" la docena"   ; A/N 0:1
  Price          ; 0.00" dozen"       ; A/N 0:1
  Price          ; 0.00" per case of 6" ; A/N 0:2 pack=6
  Price          ; 0.00" approx"      ; A/N 0:12
  """)
    void aUnitInANumberFormatCountsOnce(String header, String format, String facts) throws IOException {
        byte[] workbook = Workbooks.of(
                List.of(format),
                List.of("Data"),
                List.of(Workbooks.rows("Item|Supplier|" + header, "A|N|<c s='1'><v>12</v></c>")));

        assertThat(Imports.facts(preview(workbook).require().draft())).isEqualTo(facts);
    }

    @ParameterizedTest
    @CsvSource({"mensual, A demand=120", "monatlich, A demand=120", "pcm, A demand=120", "hebdomadaire, A demand=520"})
    void aPeriodInANumberFormatScalesTheDemand(String word, String facts) throws IOException {
        byte[] workbook = Workbooks.of(
                List.of("0\" " + word + "\""),
                List.of("Data"),
                List.of(Workbooks.rows("Item|Demand", "A|<c s='1'><v>10</v></c>")));

        assertThat(Imports.facts(preview(workbook).require().draft())).isEqualTo(facts);
    }

    @Test
    void aHiddenDiscountIsAskedAbout() throws IOException {
        String hidden = "<cols><col min='4' max='4' hidden='1'/></cols>";

        assertThat(sheet(hidden + Workbooks.rows("Item|Supplier|Price|Aktionsrabatt", "A|N|20|10%"))
                        .faults())
                .singleElement()
                .asString()
                .contains("Aktionsrabatt=percent-off");
    }

    @Test
    void aHiddenColumnIsReadOnlyIfItHasNoVisibleRival() throws IOException {
        String hidden = "<cols><col min='3' max='4' hidden='1'/></cols>";

        assertThat(Imports.facts(
                        sheet(hidden + Workbooks.rows("Item|Supplier|Net price|Lead time|Price", "A|N|10|3|14"))
                                .require()
                                .draft()))
                .isEqualTo("A/N 0:14 lead=3");
    }

    @ParameterizedTest
    @CsvSource({"0, 2027-01-04", "1, 2031-01-05"})
    void daysAreCountedFromTheYearThatTheWorkbookNames(String from1904, String date) throws IOException {
        Path file = Files.write(
                folder.resolve("b.xlsx"),
                Workbooks.of(
                        FORMATS,
                        List.of("Data"),
                        List.of(Workbooks.rows("Major cost|Stock date", "40|<c s='2'><v>46391</v></c>"))));
        Map<String, byte[]> parts = Workbooks.parts(file);
        parts.computeIfPresent(
                "xl/workbook.xml",
                (name, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replace("<sheets>", "<workbookPr date1904='" + from1904 + "'/><sheets>")
                        .getBytes(StandardCharsets.UTF_8));

        assertThat(preview(Workbooks.zip(parts)).require().draft().settings().get(Field.STOCK_DATE))
                .isEqualTo(date);
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        String rows = Workbooks.rows("Item|Demand|Volume", "A|5|2", "B|6|", "C|7|");
        assertThat(Imports.shown(sheet(rows + "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"), Table.ITEMS))
                .isEqualTo("A/5/2 + B/6/2 + C/7");
    }

    @Test
    void aSheetForEachSupplierBesideNotesAndAHiddenOne() throws IOException {
        ImportPreview preview = preview(Workbooks.of(
                FORMATS,
                List.of("Read me", "North", "South", "old prices"),
                List.of(
                        Workbooks.rows("Ask Ann first"),
                        Workbooks.rows("Item|Price", "A|1"),
                        Workbooks.rows("Item|Price", "A|2"),
                        Workbooks.rows("Item|Price", "A|3"))));
        assertThat(Imports.shown(preview, Table.BREAKS)).isEqualTo("A/North/0/1 + A/South/0/2");
        assertThat(preview.assumedSupplier()).isTrue();
        assertThat(String.join("\n", preview.notes()))
                .contains("\"old prices\": The sheet is hidden", "(Ask Ann first), and was not read");
    }

    @Test
    void otherFormatsAreRefusedByName() throws IOException {
        assertThat(preview(HexFormat.of().parseHex("d0cf11e0a1b11ae1")).faults())
                .singleElement()
                .asString()
                .contains("old .xls");
        assertThat(preview(Workbooks.zip(Map.of("content.xml", new byte[1]))).faults())
                .singleElement()
                .asString()
                .contains(".ods");
        byte[] whole = Files.readAllBytes(Examples.file("format-1/every-field.xlsx"));
        assertThat(preview(Arrays.copyOf(whole, whole.length / 2)).faults())
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @Test
    void limitsAreRefusedByName() throws IOException {
        assertThat(sheet("<a>".repeat(40)).faults()).singleElement().asString().contains("limit of 32 levels");
        assertThat(sheet(Workbooks.rows("x".repeat(3 << 20))).faults())
                .singleElement()
                .asString()
                .contains("limit of 1 MB");
        byte[] zip = Workbooks.zip(Map.of("xl/workbook.xml", new byte[1]));
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 501 << 20);
        assertThat(preview(zip).faults()).singleElement().asString().contains("limit of 500 MB");
    }

    private ImportPreview sheet(String xml) throws IOException {
        return preview(Workbooks.of(FORMATS, List.of("Data"), List.of(xml)));
    }

    private ImportPreview preview(byte[] content) throws IOException {
        return SheetImport.preview(List.of(Files.write(folder.resolve("a.xlsx"), content)), ImportOptions.DETECT);
    }
}
