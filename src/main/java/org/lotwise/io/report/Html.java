package org.lotwise.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.chart.Chart;
import org.lotwise.text.Texts;

/** Builds a page. Every text goes through {@link #escape}, so that users' text stays text. */
final class Html {
    private static final int MOST_ROWS_KEPT_TOGETHER = 12;

    private final StringBuilder out = new StringBuilder();

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    /** All that comes before the body's content. */
    Html opening(String title) {
        return raw("<!DOCTYPE html>\n<html lang=\"" + Texts.language().tag() + "\"><head><meta charset=\"utf-8\">")
                .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .element("title", title)
                .raw("<style>\n" + styleSheet() + "</style></head><body>");
    }

    /** Markup of our own. */
    Html raw(String markup) {
        out.append(markup).append('\n');
        return this;
    }

    Html element(String tag, String text) {
        return raw("<" + tag + ">" + escape(text) + "</" + tag + ">");
    }

    Html paragraphs(List<String> sentences) {
        sentences.forEach(sentence -> element("p", sentence));
        return this;
    }

    Html table(ResultTable table) {
        out.append(table.rowCount() <= MOST_ROWS_KEPT_TOGETHER ? "<table class=\"short\">" : "<table>")
                .append("<thead><tr>");
        table.columns().forEach(column -> cell("th", column.numeric() ? "number" : "", column.title()));
        raw("</tr></thead><tbody>");
        table.rows().forEach(row -> {
            out.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                cell(
                        "td",
                        ((table.columns().get(i).numeric() ? "number" : "")
                                        + (row.get(i).marked() ? " marked" : ""))
                                .strip(),
                        row.get(i).text());
            }
            raw("</tr>");
        });
        return raw("</tbody></table>");
    }

    Html figure(String caption, Chart chart) {
        return raw("<figure>")
                .element("figcaption", caption)
                .raw(Svg.of(chart, caption))
                .raw("</figure>");
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void cell(String tag, String classes, String text) {
        out.append('<')
                .append(tag)
                .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
