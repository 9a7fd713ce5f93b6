package org.lotwise.io.order;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.io.FileNames;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.order.OrderLayout.Sum;
import org.lotwise.io.table.OutputTable;
import org.lotwise.io.table.TableFiles;
import org.lotwise.model.InputException;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Texts;

/** Saves a purchase order as PDF, as a workbook, as CSV or as text. */
public final class PurchaseOrderFiles {
    private static final int LONGEST_NAME = 40;

    private PurchaseOrderFiles() {}

    /** Saves as the extension says, and returns what the file could not hold. */
    public static List<String> save(PurchaseOrder order, Path file) {
        Set<String> unprintable = new LinkedHashSet<>();
        switch (SafeFiles.extensionOf(file)) {
            case "pdf" -> SafeFiles.write(file, out -> unprintable.addAll(PurchaseOrderPdf.write(order, out)));
            case "xlsx" -> SafeFiles.write(file, out -> PurchaseOrderWorkbook.write(order, out));
            case "csv" -> TableFiles.save(List.of(flat(order)), Set.of(), file);
            case "txt" ->
                SafeFiles.write(
                        file, out -> out.write(PurchaseOrderText.of(order).getBytes(StandardCharsets.UTF_8)));
            default -> throw new InputException(Texts.get("file.badExtension", file, ".pdf, .xlsx, .csv, .txt"));
        }
        return unprintable.isEmpty() ? List.of() : List.of(Texts.get("po.unprintable", String.join(" ", unprintable)));
    }

    /** A name without an extension. */
    public static String fileName(PurchaseOrder order) {
        String number = order.isDraft()
                ? Texts.get("po.fileDraft")
                : order.number().isEmpty() ? Texts.get("po.sheet") : order.number();
        String revision = order.order().revision() > 0 ? "-R" + order.order().revision() : "";
        return (FileNames.of(number + revision, LONGEST_NAME) + " "
                        + FileNames.of(order.head().supplierName(), LONGEST_NAME))
                .strip();
    }

    /** For the supplier's program to read, so the columns are always the same and each row says all about itself. */
    private static OutputTable flat(PurchaseOrder order) {
        List<String> header = Stream.of(
                        "po.number",
                        "po.date",
                        "po.delivery",
                        "po.from",
                        "po.to",
                        "po.currency",
                        "po.code",
                        "column.item",
                        "column.packs",
                        "po.packSize",
                        "column.units",
                        "column.unitPrice",
                        "column.amount",
                        "po.packPrice",
                        "po.account",
                        "po.revision",
                        "po.note")
                .map(Texts::get)
                .toList();
        List<Object> before = List.of(
                order.isDraft() ? Texts.get("po.fileDraft") : order.number(),
                Optional.<Object>ofNullable(order.order().ordered()).orElse(""),
                order.delivery(),
                String.join(", ", order.buyer()),
                String.join(", ", order.supplier()),
                order.currency());
        List<Object> after = List.of(
                order.head().account(), order.order().revision(), order.order().note());
        List<List<Object>> rows = new ArrayList<>();
        for (PurchaseOrder.Line line : order.lines()) {
            rows.add(List.of(
                    line.articleCode(),
                    line.item(),
                    line.packs(),
                    line.packSize(),
                    line.units(),
                    line.price().<Object>map(PurchaseOrder.Price::unit).orElse(""),
                    OrderLayout.amount(order, line).data(),
                    OrderLayout.packPrice(line).data()));
        }
        Stream.of(
                        Stream.of(new Sum(Texts.get("po.fee"), order.fee(), false)),
                        OrderLayout.tax(order).stream(),
                        Stream.of(new Sum(Texts.get("po.total"), order.total(), true)))
                .flatMap(sums -> sums)
                .filter(sum -> order.isPriced())
                .forEach(sum -> rows.add(List.of("", sum.name(), "", "", "", "", sum.amount(), "")));
        return new OutputTable(
                order.number(),
                header,
                rows.stream()
                        .map(row -> Stream.of(before, row, after)
                                .flatMap(List::stream)
                                .toList())
                        .toList());
    }
}
