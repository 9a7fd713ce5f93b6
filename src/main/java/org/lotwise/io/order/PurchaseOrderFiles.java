package org.lotwise.io.order;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.table.OutputTable;
import org.lotwise.io.table.TableFiles;
import org.lotwise.model.InputException;
import org.lotwise.text.Money;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Saves a purchase order as PDF, as a workbook or as CSV, and words it for an email. */
public final class PurchaseOrderFiles {

    private PurchaseOrderFiles() {}

    /** Saves as the extension says, and returns what the file could not hold. */
    public static List<String> save(PurchaseOrder order, Path file) {
        switch (SafeFiles.extensionOf(file)) {
            case "pdf" -> {
                PurchaseOrderPdf pdf = new PurchaseOrderPdf(order);
                SafeFiles.write(file, pdf::write);
                return pdf.unprintable().isEmpty()
                        ? List.of()
                        : List.of(Texts.get("week.unprintable", pdf.unprintable()));
            }
            case "xlsx" -> SafeFiles.write(file, out -> PurchaseOrderWorkbook.write(order, out));
            case "csv" -> TableFiles.save(List.of(flat(order)), Set.of(), file);
            case "txt" -> SafeFiles.write(file, out -> out.write(text(order).getBytes(StandardCharsets.UTF_8)));
            default -> throw new InputException(Texts.get("file.badExtension", file, ".pdf, .xlsx, .csv, .txt"));
        }
        return List.of();
    }

    /** A name, without an extension, that every file system takes. */
    public static String fileName(PurchaseOrder order) {
        String supplier = order.supplier().get(0).replaceAll("[\\\\/:*?\"<>|.\\p{Cntrl}\\p{So}]", "");
        return (order.number() + " " + supplier.substring(0, Math.min(supplier.length(), 40))).strip();
    }

    /** It lines nothing up, since an email's font may not be of fixed width. */
    public static String text(PurchaseOrder order) {
        List<String> lines = new ArrayList<>(List.of(Texts.get("week.po.title", order.number()), ""));
        OrderLayout.facts(order)
                .forEach((name, value) -> lines.add(Texts.get("model.at", name, String.join(", ", value))));
        lines.add("");
        for (PurchaseOrder.Line line : order.lines()) {
            lines.add(Texts.get(
                    line.packSize() == 1 ? "week.po.textUnits" : "week.po.textPacks",
                    line.articleCode().isEmpty() ? line.item() : line.item() + " (" + line.articleCode() + ")",
                    line.packs(),
                    line.packSize(),
                    line.units(),
                    Numbers.price(line.unitPrice()),
                    order.written(line.amount())));
        }
        lines.add("");
        OrderLayout.sums(order)
                .forEach((name, amount) ->
                        lines.add(Texts.get("model.at", name, Money.of(amount.doubleValue(), order.currency()))));
        return String.join("\n", lines) + "\n";
    }

    /** Each row says all about itself, for the supplier's program to read. The fee and the total come last. */
    private static OutputTable flat(PurchaseOrder order) {
        List<String> header = new ArrayList<>(Stream.of("number", "date", "delivery", "from", "to", "currency")
                .map(key -> Texts.get("week.po." + key))
                .toList());
        header.addAll(OrderLayout.header());
        List<Object> common = List.of(
                order.number(),
                order.date(),
                order.delivery(),
                String.join(", ", order.buyer()),
                String.join(", ", order.supplier()),
                order.currency());
        Stream<List<Object>> lines = order.lines().stream()
                .map(line ->
                        OrderLayout.cells(order, line).stream().map(Value::data).toList());
        Stream<List<Object>> sums = OrderLayout.sums(order).entrySet().stream()
                .skip(1)
                .map(sum -> List.of("", sum.getKey(), "", "", "", "", sum.getValue()));
        return new OutputTable(
                order.number(),
                header,
                Stream.concat(lines, sums)
                        .map(row -> Stream.concat(common.stream(), row.stream()).toList())
                        .toList());
    }
}
