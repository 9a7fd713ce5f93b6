package org.lotwise.io.order;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.table.WorkbookWriter;
import org.lotwise.io.table.XmlEscapes;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;

/** A purchase order as one worksheet that prints one page wide. */
final class PurchaseOrderWorkbook {
    private static final int[] WIDTHS = {16, 38, 8, 12, 10, 12, 14};
    private static final int PRICE = 5;
    private static final int AMOUNT = 6;

    private PurchaseOrderWorkbook() {}

    static void write(PurchaseOrder order, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Lotwise", null);
        Worksheet page = workbook.newWorksheet(order.number());
        WorkbookWriter.fitToPageWidth(page);
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
        text(page, 0, 0, Texts.get("week.po.title", order.number()))
                .bold()
                .fontSize(15)
                .set();
        int row = 2;
        for (Map.Entry<String, List<String>> fact : OrderLayout.facts(order).entrySet()) {
            text(page, row, 0, fact.getKey()).bold().set();
            for (String line : fact.getValue()) {
                text(page, row++, 1, line).set();
            }
        }
        page.repeatRows(++row);
        for (int column = 0; column < WIDTHS.length; column++) {
            text(page, row, column, OrderLayout.header().get(column))
                    .bold()
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .horizontalAlignment(column < OrderLayout.FIRST_NUMBER ? "left" : "right")
                    .set();
        }
        int decimals = Money.decimals(order.currency());
        String money = decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
        for (PurchaseOrder.Line line : order.lines()) {
            line(page, ++row, OrderLayout.cells(order, line), money);
        }
        row++;
        for (Map.Entry<String, BigDecimal> sum : OrderLayout.sums(order).entrySet()) {
            boolean total = sum.getKey().equals(Texts.get("week.po.total"));
            text(page, ++row, PRICE, total ? (sum.getKey() + " " + order.currency()).strip() : sum.getKey())
                    .bold()
                    .horizontalAlignment("right")
                    .set();
            page.value(row, AMOUNT, sum.getValue());
            page.style(row, AMOUNT).format(money).bold().set();
        }
        workbook.finish();
    }

    private static void line(Worksheet page, int row, List<Value> cells, String money) {
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column).data() instanceof Double number) {
                page.value(row, column, number);
                page.style(row, column)
                        .format(column == AMOUNT ? money : column == PRICE ? "#,##0.00####" : "General")
                        .set();
            } else {
                text(page, row, column, cells.get(column).text()).wrapText(true).set();
            }
        }
    }

    /** The text format keeps 007 or =A1 as it is when the cell is edited. */
    private static StyleSetter text(Worksheet page, int row, int column, String text) {
        page.value(row, column, XmlEscapes.add(text));
        return page.style(row, column).format("@");
    }
}
