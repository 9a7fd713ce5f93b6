package org.lotwise.io.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.model.Instance;
import org.lotwise.model.Item;
import org.lotwise.model.Offer;
import org.lotwise.model.PriceBreak;
import org.lotwise.model.Scenario;
import org.lotwise.model.Supplier;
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
                        "1.005",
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
        assertThat(PurchaseOrderFiles.text(order(currency, "Tea"))).endsWith("Total: " + total + "\n");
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
                PurchaseOrder.number(MONDAY, "7"), schedule.deliveries().get(0), shop, MONDAY);
    }
}
