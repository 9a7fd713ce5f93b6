package org.lotwise.io.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.io.FileNames;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.Order;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.purchasing.Terms;
import org.lotwise.schedule.Horizon;
import org.lotwise.schedule.OrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.Replay;
import org.lotwise.schedule.ScheduleModel;

class PurchaseOrderFilesTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "xlsx", "csv", "txt"})
    void holdsAllThatTheSupplierNeedsAndNothingOfAnother(String extension) throws IOException {
        Path file = folder.resolve("order." + extension);
        assertThat(PurchaseOrderFiles.save(order("EUR", "=Thé Ωж"), file)).isEmpty();
        // Each line is 3.015, so the total of 16.04 is not the rounded sum, 16.03.
        assertThat(text(file))
                .contains(
                        "PO-20270104-7",
                        "Corner café",
                        "1 Sample Street",
                        "北方钢铁",
                        "工业路",
                        "2027-01-04",
                        "2027-01-06",
                        "0042",
                        "茉莉花茶",
                        "=Thé Ωж",
                        "3.015",
                        "3.02",
                        "16.04")
                .doesNotContain("South", "0.777");
    }

    @Test
    void saysWhichCharactersThePdfCouldNotPrint() {
        assertThat(PurchaseOrderFiles.save(order("EUR", "Tea ชา"), folder.resolve("order.pdf")))
                .singleElement()
                .asString()
                .contains("ช");
    }

    @ParameterizedTest
    @CsvSource({"EUR, €16.04", "JPY, ¥16", "CHF, 16.04 CHF", "$, $16.04", "talers, 16.04 talers"})
    void writesTheTotalAsItsCurrencyIsWritten(String currency, String total) {
        assertThat(PurchaseOrderText.of(order(currency, "Tea"))).endsWith("Total: " + total + "\n");
    }

    @Test
    void theCsvKeepsItsReleasedColumnsFirst() throws IOException {
        assertThat(saved(order("EUR", "Tea"), "csv").lines().findFirst().orElseThrow())
                .contains(
                        "Order number,Order date,Deliver on,From,To,Currency,Article code,Item,Packs,Pack of,Units,Unit price,Amount,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "xlsx", "txt"})
    void printsTheAccountTheNoteAndTheTaxAndNoEmptyColumn(String extension) throws IOException {
        PurchaseOrder order = sent("EUR", 0.077, new Order.Line("Tea", 10, 1, 4.0));

        assertThat(saved(order, extension))
                .contains("C-417", "Side door", "Tax at 7.7%", "3.08", "43.08")
                .doesNotContain("Article code", "Pack", "Delivery fee");
    }

    @Test
    void eachLineMultipliesOut() {
        Random random = new Random(3);
        assertThat(sent("EUR", null, new Order.Line("Label", 3000 * 67, 3000, 0.014583333333333334))
                        .lines()
                        .get(0)
                        .price()
                        .orElseThrow()
                        .pack())
                .hasToString("43.75");
        for (int i = 0; i < 2000; i++) {
            double size = new double[] {1, 0.5, 12, 3000}[random.nextInt(4)];
            int packs = 1 + random.nextInt(i % 2 == 0 ? 20 : 100_000);
            PurchaseOrder.Price price = sent(
                            "EUR",
                            null,
                            new Order.Line(
                                    "Tea",
                                    packs * size,
                                    size,
                                    (1 + random.nextInt(99_999)) / (100.0 * (1 + random.nextInt(48)))))
                    .lines()
                    .get(0)
                    .price()
                    .orElseThrow();

            assertThat(price.pack().multiply(BigDecimal.valueOf(packs)).setScale(2, RoundingMode.HALF_UP))
                    .isEqualByComparingTo(price.amount());
        }
    }

    @Test
    void noFigureOrCodeIsBrokenAcrossLines() throws IOException {
        String code = "ART-2027-000417-BLK-XL-EU-240V";
        PurchaseOrder order = sent(
                "EUR",
                null,
                new Order.Line(
                        "Press",
                        1_000_000,
                        1000,
                        1234.56789,
                        0,
                        0,
                        "A hydraulic press with a long name ".repeat(3),
                        code));

        assertThat(saved(order, "pdf")).contains(code, "1,234,567.89", "1,234,567,890.00", "€1,234,567,890.00");
    }

    @Test
    void theSumsStayOnOnePageHoweverTheLinesFall() throws IOException {
        for (int count = 20; count < 30; count++) {
            Path file = folder.resolve("order.pdf");
            PurchaseOrderFiles.save(
                    sent(
                            "EUR",
                            0.2,
                            Stream.generate(() -> new Order.Line("Tea", 1, 1, 4.0))
                                    .limit(count)
                                    .toArray(Order.Line[]::new)),
                    file);
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                PDFTextStripper last = new PDFTextStripper();
                last.setStartPage(pdf.getNumberOfPages());

                assertThat(last.getText(pdf)).contains("Goods", "Tax at 20%", "Total");
            }
        }
    }

    @Test
    void aSignThatTheFontLacksBecomesItsCode() throws IOException {
        assertThat(saved(sent("₹", null, new Order.Line("Tea", 10, 1, 4.0)), "pdf"))
                .contains("40.00 INR")
                .doesNotContain("?");
    }

    /** The extractor puts what it finds back into reading order, so reversed text would come out reversed. */
    @Test
    void hebrewReadsFromTheRight() throws IOException {
        assertThat(saved(sent("EUR", null, new Order.Line("קפה שחור", 10, 1, 4.0)), "pdf"))
                .contains("קפה שחור");
    }

    @ParameterizedTest
    @CsvSource({"en-US, 612, 1", "en-GB, 595, 9"})
    void bothFormsAreOnTheRegionsPaper(String region, int points, int paperSize) throws IOException {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(region));
        try {
            saved(order("EUR", "Tea"), "pdf");
            saved(order("EUR", "Tea"), "xlsx");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("order.pdf").toFile());
                ZipFile workbook = new ZipFile(folder.resolve("order.xlsx").toFile())) {
            assertThat((int) pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(points);
            assertThat(new String(
                            workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("paperSize=\"" + paperSize + "\"");
        }
    }

    @Test
    void anEmailLinkCarriesTheWholeOrderOrNoneOfIt() {
        PurchaseOrder small = sent("EUR", null, new Order.Line("Tea & cake?", 10, 1, 4.0));
        PurchaseOrder large = sent(
                "EUR",
                null,
                Stream.generate(() -> new Order.Line("Tea", 1, 1, 4.0))
                        .limit(80)
                        .toArray(Order.Line[]::new));

        assertThat(PurchaseOrderText.emailLink(small, "a@north.example?bcc=x").toString())
                .startsWith("mailto:a@north.example%3Fbcc%3Dx?subject=")
                .contains("Tea%20%26%20cake%3F");
        assertThat(PurchaseOrderText.emailLink(large, "").toString()).endsWith("&body=");
    }

    @Test
    void aFileNameIsCutBetweenCharacters() {
        String name = FileNames.of("a".repeat(39) + "𠮷田/商店", 40);

        assertThat(name).isIn("a".repeat(39) + "𠮷", "a".repeat(39) + "_");
        assertThat(folder.resolve(name + FileNames.of("Müller: \ud800*", 40))).doesNotExist();
    }

    private String saved(PurchaseOrder order, String extension) throws IOException {
        Path file = folder.resolve("order." + extension);
        assertThat(PurchaseOrderFiles.save(order, file)).isEmpty();
        return text(file);
    }

    private static PurchaseOrder sent(String currency, Double taxRate, Order.Line... lines) {
        return PurchaseOrder.of(
                new Order("PO-1", "North", Order.Status.PLACED, MONDAY, List.of(lines)).withNote("Side door"),
                new Order.AsSent(
                        "North", "2 Mill Lane", "C-417", "Corner café", "", currency, MONDAY, null, 0, taxRate));
    }

    private static String text(Path file) throws IOException {
        if (file.toString().endsWith("pdf")) {
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                return new PDFTextStripper().getText(pdf);
            }
        }
        if (file.toString().endsWith("xlsx")) {
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                return workbook.getFirstSheet().read().toString();
            }
        }
        return Files.readString(file);
    }

    private static PurchaseOrder order(String currency, String second) {
        List<String> names = List.of("茉莉花茶", second);
        Instance shop = Instance.of(
                        0,
                        names.stream().map(name -> Item.of(name, 1, 1, 1)).toList(),
                        names.stream()
                                .flatMap(name -> Stream.of(
                                        Offer.of(name, "北方钢铁", 0, new PriceBreak(0, 1.005)).toBuilder()
                                                .packSize(3)
                                                .articleCode("0042")
                                                .build(),
                                        Offer.of(name, "South", 0, new PriceBreak(0, 0.777))))
                                .toList())
                .toBuilder()
                .currency(currency)
                .buyerName("Corner café")
                .buyerAddress("1 Sample Street; Sampletown")
                .suppliers(List.of(
                        new Supplier("北方钢铁")
                                .toBuilder().deliveryFee(10).address("工业路 1 号").build(),
                        new Supplier("South")))
                .build();
        PricedSchedule schedule = Replay.of(
                new ScheduleModel(shop, Scenario.AS_ENTERED, new Horizon(MONDAY, 7)),
                names.stream()
                        .map(name -> new OrderLine(MONDAY.plusDays(2), name, "北方钢铁", 1))
                        .toList());
        return PurchaseOrder.of(
                new Terms(shop, MONDAY)
                        .quote(Terms.suggestion(schedule.deliveries().get(0)))
                        .frozen("PO-20270104-7", MONDAY),
                shop);
    }
}
