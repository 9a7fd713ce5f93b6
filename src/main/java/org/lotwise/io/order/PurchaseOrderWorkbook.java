package org.lotwise.io.order;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.order.OrderLayout.Column;
import org.lotwise.io.order.OrderLayout.Kind;
import org.lotwise.io.order.OrderLayout.Sum;
import org.lotwise.io.table.WorkbookWriter;
import org.lotwise.io.table.XmlEscapes;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;

/** A purchase order as one worksheet that prints one page wide. */
final class PurchaseOrderWorkbook {
    /** In characters. */
    private static final int NARROWEST = 10;

    private static final int WIDEST = 48;

    private final PurchaseOrder order;
    private final Worksheet page;
    private final List<Column> columns;
    private int row;

    private PurchaseOrderWorkbook(PurchaseOrder order, Worksheet page) {
        this.order = order;
        this.page = page;
        columns = OrderLayout.columns(order);
    }

    static void write(PurchaseOrder order, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Lotwise", null);
        Worksheet page =
                workbook.newWorksheet(order.number().matches("[\\w-]{1,31}") ? order.number() : Texts.get("po.sheet"));
        WorkbookWriter.fitToPageWidth(page);
        page.paperSize(Paper.ofRegion() == Paper.LETTER ? PaperSize.LETTER_PAPER : PaperSize.A4_PAPER);
        PurchaseOrderWorkbook sheet = new PurchaseOrderWorkbook(order, page);
        sheet.head();
        sheet.lines();
        sheet.sums();
        workbook.finish();
    }

    private void head() {
        text(0, OrderLayout.title(order)).bold().fontSize(15).set();
        row++;
        if (!OrderLayout.remark(order).isEmpty()) {
            text(0, OrderLayout.remark(order)).set();
            row++;
        }
        row++;
        Map<String, List<String>> facts = new LinkedHashMap<>(OrderLayout.parties(order));
        facts.putAll(OrderLayout.details(order));
        facts.put(Texts.get("po.note"), order.order().note().lines().toList());
        facts.forEach((name, lines) -> {
            for (int i = 0; i < lines.size(); i++, row++) {
                if (i == 0) {
                    text(0, name).bold().set();
                }
                text(1, lines.get(i)).set();
            }
        });
    }

    private void lines() {
        page.repeatRows(++row);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            page.width(i, width(column, i == 0));
            text(i, column.title())
                    .bold()
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .horizontalAlignment(column.kind().isNumber() ? "right" : "left")
                    .set();
        }
        for (PurchaseOrder.Line line : order.lines()) {
            row++;
            for (int i = 0; i < columns.size(); i++) {
                Value cell = columns.get(i).cell().apply(line);
                if (cell.data() instanceof Double number) {
                    page.value(row, i, number);
                    page.style(row, i)
                            .format(format(columns.get(i).kind(), line))
                            .set();
                } else {
                    text(i, cell.text()).wrapText(true).set();
                }
            }
        }
    }

    private void sums() {
        int last = columns.size() - 1;
        row++;
        for (Sum sum : OrderLayout.sums(order)) {
            row++;
            text(last - 1, sum.isTotal() ? (sum.name() + " " + order.currency()).strip() : sum.name())
                    .bold()
                    .horizontalAlignment("right")
                    .set();
            page.value(row, last, sum.amount());
            page.style(row, last)
                    .format(withDecimals(Money.decimals(order.currency())))
                    .bold()
                    .set();
        }
    }

    /** A figure that does not fit would show as ####. The first column also holds the names of the facts above. */
    private int width(Column column, boolean first) {
        Stream<String> others = column.kind() == Kind.AMOUNT
                ? Stream.of(order.written(order.total()))
                : first ? OrderLayout.details(order).keySet().stream() : Stream.empty();
        int longest = Stream.of(
                        Stream.of(column.title()),
                        others,
                        order.lines().stream()
                                .map(line -> column.cell().apply(line).text()))
                .flatMap(texts -> texts)
                .mapToInt(text -> text.codePoints()
                        .map(code -> Character.isIdeographic(code) ? 2 : 1)
                        .sum())
                .max()
                .orElse(0);
        return Math.max(NARROWEST, Math.min(WIDEST, longest + longest / 5 + 3));
    }

    private String format(Kind kind, PurchaseOrder.Line line) {
        return switch (kind) {
            case AMOUNT -> withDecimals(Money.decimals(order.currency()));
            case PRICE -> withDecimals(line.price().orElseThrow().pack().scale());
            default -> "General";
        };
    }

    private static String withDecimals(int decimals) {
        return decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
    }

    /** The text format keeps 007 or =A1 as it is when the cell is edited. */
    private StyleSetter text(int column, String text) {
        page.value(row, column, XmlEscapes.add(text));
        return page.style(row, column).format("@");
    }
}
