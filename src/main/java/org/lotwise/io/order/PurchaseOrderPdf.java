package org.lotwise.io.order;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.HeaderFooter;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Bidi;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.io.order.OrderLayout.Column;
import org.lotwise.io.order.OrderLayout.Kind;
import org.lotwise.io.order.OrderLayout.Sum;
import org.lotwise.purchasing.PurchaseOrder;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;

/** A purchase order as a PDF. Codes and figures get the width that they need, and only the items' names wrap. */
final class PurchaseOrderPdf {
    private static final float MARGIN = 48;
    private static final float TEXT = 9.5f;
    private static final float SMALLEST_TEXT = 6;
    private static final float PADDING = 4;

    /** The share of the page's width that the names keep; the type gets smaller before they get less. */
    private static final float LEAST_FOR_NAMES = 0.22f;

    private final PurchaseOrder order;
    private final PdfFonts fonts = new PdfFonts();
    private final Rectangle page = Paper.ofRegion() == Paper.LETTER ? PageSize.LETTER : PageSize.A4;
    private final float width = page.getWidth() - 2 * MARGIN;

    private PurchaseOrderPdf(PurchaseOrder order) throws IOException {
        this.order = order;
    }

    /** Returns the characters that were printed as question marks. */
    static Set<String> write(PurchaseOrder order, OutputStream out) throws IOException {
        PurchaseOrderPdf pdf = new PurchaseOrderPdf(order);
        pdf.writeTo(out);
        return pdf.fonts.unprintable();
    }

    private void writeTo(OutputStream out) {
        String title = OrderLayout.title(order);
        try (Document document = new Document(page, MARGIN, MARGIN, MARGIN, MARGIN)) {
            PdfWriter.getInstance(document, out).setCloseStream(false);
            HeaderFooter footer = new HeaderFooter(fonts.phrase(title + "  ·  ", 8, Font.NORMAL), true);
            footer.setBorder(Rectangle.NO_BORDER);
            footer.setAlignment(Element.ALIGN_RIGHT);
            document.setFooter(footer);
            document.addTitle(title);
            document.open();
            PdfPTable head = table(new float[] {1});
            head.addCell(cell(title, 17, Font.BOLD, false));
            if (!OrderLayout.remark(order).isEmpty()) {
                head.addCell(cell(OrderLayout.remark(order), TEXT + 1, Font.NORMAL, false));
            }
            document.add(head);
            document.add(facts(OrderLayout.parties(order), 2));
            document.add(facts(OrderLayout.details(order), 4));
            if (!order.order().note().isEmpty()) {
                document.add(facts(
                        Map.of(
                                Texts.get("po.note"),
                                order.order().note().lines().toList()),
                        1));
            }
            document.add(lines());
            if (order.isPriced()) {
                document.add(sums());
            }
        }
    }

    /** Side by side, each below its name. */
    private PdfPTable facts(Map<String, List<String>> facts, int across) {
        PdfPTable table = new PdfPTable(across);
        table.setWidthPercentage(100);
        table.setSpacingBefore(8);
        table.setSplitLate(false);
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        facts.keySet().forEach(name -> {
            PdfPCell heading = cell(name, TEXT, Font.BOLD, false);
            heading.setPaddingBottom(0);
            table.addCell(heading);
        });
        table.completeRow();
        facts.values().forEach(lines -> {
            PdfPCell value = cell(String.join("\n", lines), TEXT + 1, Font.NORMAL, false);
            value.setPaddingTop(0);
            table.addCell(value);
        });
        table.completeRow();
        return table;
    }

    private PdfPTable lines() {
        List<Column> columns = OrderLayout.columns(order);
        float size = TEXT;
        while (size > SMALLEST_TEXT && leftForNames(columns, size) < LEAST_FOR_NAMES * width) {
            size -= 0.5f;
        }
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(i).kind() == Kind.NAME
                    ? Math.max(LEAST_FOR_NAMES * width / 2, leftForNames(columns, size))
                    : needed(columns.get(i), size);
        }
        PdfPTable table = table(widths);
        table.setSpacingBefore(14);
        table.setHeaderRows(1);
        for (Column column : columns) {
            table.addCell(
                    ruled(cell(column.title(), size, Font.BOLD, column.kind().isNumber())));
        }
        for (PurchaseOrder.Line line : order.lines()) {
            for (Column column : columns) {
                table.addCell(ruled(cell(
                        column.cell().apply(line).text(),
                        size,
                        Font.NORMAL,
                        column.kind().isNumber())));
            }
        }
        return table;
    }

    private float leftForNames(List<Column> columns, float size) {
        return width
                - (float) columns.stream()
                        .filter(column -> column.kind() != Kind.NAME)
                        .mapToDouble(column -> needed(column, size))
                        .sum();
    }

    /** A code that is as long as a sentence is broken after all, or it would squeeze the figures. */
    private float needed(Column column, float size) {
        double widest = Stream.concat(
                        Stream.of(column.title()),
                        order.lines().stream()
                                .map(line -> column.cell().apply(line).text()))
                .mapToDouble(text -> fonts.width(text, size))
                .max()
                .orElse(0);
        return (float) Math.min(widest + 2 * PADDING + size / 2, 0.45 * width);
    }

    /** A table of their own, which no page break parts. */
    private PdfPTable sums() {
        List<Sum> sums = OrderLayout.sums(order);
        float forAmounts = fonts.width(total(), TEXT) + 2 * PADDING + 2 * TEXT;
        PdfPTable table = table(new float[] {Math.max(width / 2, width - forAmounts), forAmounts});
        table.setKeepTogether(true);
        for (Sum sum : sums) {
            int style = sum.isTotal() ? Font.BOLD : Font.NORMAL;
            table.addCell(cell(sum.name(), TEXT, style, true));
            table.addCell(cell(sum.isTotal() ? total() : order.written(sum.amount()), TEXT, style, true));
        }
        return table;
    }

    /** A sign that the fonts lack gives way to the currency's code. */
    private String total() {
        String withSign = Money.of(order.total().doubleValue(), order.currency());
        return fonts.canPrint(withSign)
                ? withSign
                : Money.code(order.currency())
                        .map(code -> order.written(order.total()) + " " + code)
                        .orElse(withSign);
    }

    private static PdfPTable table(float[] widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    private static PdfPCell ruled(PdfPCell cell) {
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderWidth(0.3f);
        return cell;
    }

    private PdfPCell cell(String text, float size, int style, boolean right) {
        Phrase phrase = fonts.phrase(text, size, style);
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(PADDING);
        cell.setPaddingTop(2);
        cell.setPaddingBottom(6);
        cell.setLeading(0, 1.25f);
        boolean rightToLeft = false;
        if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            rightToLeft = !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
            cell.setRunDirection(rightToLeft ? PdfWriter.RUN_DIRECTION_RTL : PdfWriter.RUN_DIRECTION_LTR);
        }
        // In a right-to-left run the library mirrors the alignment too.
        cell.setHorizontalAlignment(right == rightToLeft ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        return cell;
    }
}
