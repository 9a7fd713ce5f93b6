package org.lotwise.model.draft;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lotwise.api.Internal;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.OfferKey;
import org.lotwise.text.Numbers;

/** An immutable row of a draft's table. Cells are text, and "" is an empty cell. */
public final class Row {
    /** The largest number that a cell may hold. Products of a few such stay far inside the range of a double. */
    public static final double LARGEST = 1e15;

    private final Table table;
    private final String[] cells;

    private Row(Table table, String[] cells) {
        this.table = table;
        this.cells = cells;
    }

    public static Row empty(Table table) {
        String[] cells = new String[table.fields().size()];
        Arrays.fill(cells, "");
        return new Row(table, cells);
    }

    /** Text as a cell holds it: without outer spaces, and with accents composed so that like names are equal. */
    public static String tidy(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) >= 0x300) {
                return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
            }
        }
        return trimmed;
    }

    /** The value of a number in the form that cells hold; NaN for anything else. */
    public static double parse(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            // Double.parseDouble alone would take "1d", "0x1p3" and "Infinity".
            if ("0123456789.+-eE".indexOf(cell.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell) + 0.0;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public Table table() {
        return table;
    }

    public String get(Field field) {
        return cells[columnOf(field)];
    }

    /** The cell's value; NaN if it is empty or no number. */
    public double number(Field field) {
        return parse(get(field));
    }

    /** The four corners, if they are numbers in order. Three numbers that begin with the lowest are a triangle. */
    public Optional<Trapezoid> trapezoid(RangeField range) {
        List<Field> corners = range.corners();
        if (isTriangle(range)) {
            List<Field> three =
                    corners.stream().filter(corner -> !get(corner).isEmpty()).toList();
            corners = List.of(three.get(0), three.get(1), three.get(1), three.get(2));
        }
        double a1 = number(corners.get(0));
        double a2 = number(corners.get(1));
        double a3 = number(corners.get(2));
        double a4 = number(corners.get(3));
        return a1 <= a2 && a2 <= a3 && a3 <= a4 && Double.isFinite(a4 - a1)
                ? Optional.of(new Trapezoid(a1, a2, a3, a4))
                : Optional.empty();
    }

    /** Whether none of a range's corners is filled in. */
    @Internal
    public boolean isBlank(RangeField range) {
        for (Field corner : range.corners()) {
            if (!get(corner).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Whether an item's row has a demand above nothing, or a history to learn one from. */
    @Internal
    public boolean hasDemand() {
        return get(Field.DEMAND).isEmpty() ? !get(Field.HISTORY).isEmpty() : number(Field.DEMAND) > 0;
    }

    boolean isTriangle(RangeField range) {
        return !get(range.corners().get(0)).isEmpty()
                && range.corners().stream()
                                .filter(corner -> get(corner).isEmpty())
                                .count()
                        == 1;
    }

    /** The offer that a row of offers is, or that a row of breaks belongs to. */
    public OfferKey offerKey() {
        return table == Table.OFFERS
                ? new OfferKey(get(Field.OFFER_ITEM), get(Field.OFFER_SUPPLIER))
                : new OfferKey(get(Field.BREAK_ITEM), get(Field.BREAK_SUPPLIER));
    }

    public Row with(Field field, String text) {
        String[] changed = cells.clone();
        changed[columnOf(field)] = tidy(text);
        return new Row(table, changed);
    }

    /** With a number, or with an empty cell for null. */
    public Row with(Field field, @Nullable Double value) {
        return with(field, value == null ? "" : Numbers.canonical(value));
    }

    /** With four corners, or with four empty cells for null. */
    public Row with(RangeField range, @Nullable Trapezoid value) {
        Row row = this;
        for (int i = 0; i < RangeField.CORNERS; i++) {
            row = row.with(
                    range.corners().get(i),
                    value == null ? null : value.corners().get(i));
        }
        return row;
    }

    public boolean isEmpty() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Row row && table == row.table && Arrays.equals(cells, row.cells));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return table + Arrays.toString(cells);
    }

    private int columnOf(Field field) {
        if (field.table() != table) {
            throw new IllegalArgumentException(field + " is not a column of " + table);
        }
        return field.column();
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
