package org.lotwise.io.order;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.HeaderFooter;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lotwise.analysis.orders.PurchaseOrder;
import org.lotwise.analysis.table.Value;
import org.lotwise.text.Money;
import org.lotwise.text.Texts;

/**
 * A purchase order on A4. Latin, Greek and Cyrillic are embedded. Chinese, Japanese and Korean use the standard fonts that
 * PDF readers supply, so they print whichever fonts this machine has.
 */
final class PurchaseOrderPdf {
    private static final float MARGIN = 48;
    private static final float TEXT = 9.5f;
    private static final float[] WIDTHS = {15, 33, 8, 9, 10, 11, 14};

    private final PurchaseOrder order;
    private final List<BaseFont> fonts = new ArrayList<>();
    private final Set<String> unprintable = new LinkedHashSet<>();

    PurchaseOrderPdf(PurchaseOrder order) {
        this.order = order;
    }

    void write(OutputStream out) throws IOException {
        fonts.add(BaseFont.createFont(
                "font-fallback/LiberationSans-Regular.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED));
        fonts.add(BaseFont.createFont("STSong-Light", "UniGB-UCS2-H", BaseFont.NOT_EMBEDDED));
        fonts.add(BaseFont.createFont("HeiseiMin-W3", "UniJIS-UCS2-H", BaseFont.NOT_EMBEDDED));
        fonts.add(BaseFont.createFont("HYSMyeongJo-Medium", "UniKS-UCS2-H", BaseFont.NOT_EMBEDDED));
        String title = Texts.get("week.po.title", order.number());
        try (Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN)) {
            PdfWriter.getInstance(document, out).setCloseStream(false);
            HeaderFooter footer = new HeaderFooter(phrase(order.number() + "  ·  ", 8, Font.NORMAL), true);
            footer.setBorder(Rectangle.NO_BORDER);
            footer.setAlignment(Element.ALIGN_RIGHT);
            document.setFooter(footer);
            document.addTitle(title);
            document.open();
            document.add(new Paragraph(phrase(title, 17, Font.BOLD)));
            document.add(facts());
            document.add(lines());
        }
    }

    /** The characters that no font had, after writing. Each was printed as a question mark. */
    String unprintable() {
        return String.join(" ", unprintable);
    }

    private PdfPTable facts() {
        PdfPTable table = table(new float[] {1, 1});
        Map<String, List<String>> facts = OrderLayout.facts(order);
        facts.forEach((name, lines) -> {
            Phrase text = phrase(name + "\n", TEXT, Font.BOLD);
            text.addAll(phrase(String.join("\n", lines), TEXT + 1, Font.NORMAL));
            PdfPCell cell = cell(text, 0, Rectangle.NO_BORDER);
            cell.setPaddingBottom(12);
            // Without our own name, the two dates still share a row.
            cell.setColspan(facts.size() % 2 == 1 && table.size() == 0 ? 2 : 1);
            table.addCell(cell);
        });
        return table;
    }

    private PdfPTable lines() {
        PdfPTable table = table(WIDTHS);
        table.setHeaderRows(1);
        row(table, OrderLayout.header(), Font.BOLD);
        order.lines()
                .forEach(line -> row(
                        table,
                        OrderLayout.cells(order, line).stream().map(Value::text).toList(),
                        Font.NORMAL));
        OrderLayout.sums(order).forEach((name, amount) -> {
            boolean total = name.equals(Texts.get("week.po.total"));
            int style = total ? Font.BOLD : Font.NORMAL;
            PdfPCell label = cell(phrase(name, TEXT, style), OrderLayout.FIRST_NUMBER, Rectangle.NO_BORDER);
            PdfPCell sum = cell(
                    phrase(
                            total ? Money.of(amount.doubleValue(), order.currency()) : order.written(amount),
                            TEXT,
                            style),
                    OrderLayout.FIRST_NUMBER,
                    Rectangle.NO_BORDER);
            label.setColspan(WIDTHS.length - 2);
            sum.setColspan(2);
            table.addCell(label);
            table.addCell(sum);
        });
        return table;
    }

    private void row(PdfPTable table, List<String> texts, int style) {
        for (int column = 0; column < texts.size(); column++) {
            table.addCell(cell(phrase(texts.get(column), TEXT, style), column, Rectangle.BOTTOM));
        }
    }

    private static PdfPTable table(float[] widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(14);
        return table;
    }

    private static PdfPCell cell(Phrase text, int column, int border) {
        PdfPCell cell = new PdfPCell(text);
        cell.setBorder(border);
        cell.setBorderWidth(0.3f);
        cell.setPadding(3);
        cell.setPaddingBottom(6);
        cell.setLeading(0, 1.25f);
        cell.setHorizontalAlignment(column < OrderLayout.FIRST_NUMBER ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        return cell;
    }

    /** Each character in the first font that has it. */
    private Phrase phrase(String text, float size, int style) {
        Phrase phrase = new Phrase("", new Font(fonts.get(0), size));
        StringBuilder run = new StringBuilder();
        BaseFont current = fonts.get(0);
        for (int code :
                text.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ").codePoints().toArray()) {
            Optional<BaseFont> found = fonts.stream()
                    .filter(font -> code == '\n' || (Character.isBmpCodePoint(code) && font.charExists(code)))
                    .findFirst();
            BaseFont font = found.orElse(fonts.get(0));
            if (!font.equals(current)) {
                phrase.add(new Chunk(run.toString(), new Font(current, size, style)));
                run.setLength(0);
                current = font;
            }
            if (found.isEmpty()) {
                unprintable.add(Character.toString(code));
            }
            run.appendCodePoint(found.isPresent() ? code : '?');
        }
        phrase.add(new Chunk(run.toString(), new Font(current, size, style)));
        return phrase;
    }
}
