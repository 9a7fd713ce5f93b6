package org.lotwise.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Turns the XML of one worksheet into rows. */
final class WorksheetReader {
    private static final RawCell UNCOMPUTED = new RawCell("=…", RawCell.Kind.UNCOMPUTED, "");

    private final List<String> strings;
    private final CellFormats formats;
    private final boolean neverComputed;
    private final Consumer<RawRow> rows;
    private final MergedCells merges = new MergedCells();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private int number;
    private int hiddenRows;

    /** If the workbook was never computed, a program wrote it, and a formula's value of 0 is only a placeholder. */
    WorksheetReader(List<String> strings, CellFormats formats, boolean neverComputed, Consumer<RawRow> rows) {
        this.strings = strings;
        this.formats = formats;
        this.neverComputed = neverComputed;
        this.rows = rows;
    }

    /** Takes an element of the worksheet. */
    void read(XmlCursor xml) throws XMLStreamException {
        if (xml.name().equals("row")) {
            row(xml);
        } else if (xml.name().equals("col") && xml.flag("hidden")) {
            int last = Math.min(whole(xml.attribute("max"), 0), RawRow.MOST_COLUMNS);
            IntStream.range(Math.max(1, whole(xml.attribute("min"), 1)) - 1, last)
                    .forEach(hiddenColumns::add);
        } else if (xml.name().equals("mergeCell")) {
            String range = xml.attribute("ref");
            int colon = range.indexOf(':');
            if (colon > 0) {
                merges.add(column(range), rowOf(range.substring(0, colon)), rowOf(range.substring(colon + 1)));
            }
        }
    }

    MergedCells merges() {
        return merges;
    }

    int hiddenRows() {
        return hiddenRows;
    }

    private void row(XmlCursor xml) throws XMLStreamException {
        number = whole(xml.attribute("r"), number + 1);
        boolean hidden = xml.flag("hidden");
        List<RawCell> cells = new ArrayList<>();
        int column = -1;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            if (xml.name().equals("c")) {
                int named = column(xml.attribute("r"));
                column = named < 0 ? column + 1 : named;
                RawCell cell = cell(xml);
                if (!cell.isEmpty() && column < RawRow.MOST_COLUMNS) {
                    MergedCells.put(cells, column, cell);
                }
            }
        }
        if (!cells.isEmpty()) {
            hiddenRows += hidden ? 1 : 0;
            rows.accept(new RawRow(number, cells, hiddenColumns));
        }
    }

    private RawCell cell(XmlCursor xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = whole(xml.attribute("s"), 0);
        String value = null;
        boolean formula = false;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> formula |= xml.name().equals("f");
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? UNCOMPUTED : RawCell.EMPTY;
        }
        return switch (type) {
            case "s" -> RawCell.text(shared(whole(value.strip(), -1)));
            case "inlineStr" -> RawCell.text(value);
            case "str" -> RawCell.text(XmlEscapes.remove(value));
            case "b" -> RawCell.text(value.equals("0") ? "FALSE" : "TRUE");
            case "e" -> new RawCell(value, RawCell.Kind.ERROR, "");
            case "d" -> new RawCell(value, RawCell.Kind.DATE, "");
            default -> formula && neverComputed && value.equals("0") ? UNCOMPUTED : formats.cell(value, style);
        };
    }

    private String shared(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("No shared string " + index);
        }
        return strings.get(index);
    }

    /** The column of a reference such as B7, counted from 0; -1 if it names none. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + (reference.charAt(i) & 0x1f);
        }
        return column - 1;
    }

    private static int rowOf(String reference) throws XMLStreamException {
        return whole(reference.replaceFirst("^\\D+", ""), 0);
    }

    private static int whole(String text, int absent) throws XMLStreamException {
        try {
            return text.isEmpty() ? absent : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new XMLStreamException(e);
        }
    }
}
