package org.lotwise.io.importing.columns;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;
import org.lotwise.text.WrittenNumber;

/** The first rows below a header, by whose values its columns are judged. */
public final class Sample {
    public static final int MOST = 200;
    private static final Pattern CODE =
            Pattern.compile("(?=.*\\d)[\\w./×*#-]{1,24}|\\p{Upper}{1,4} \\d{2,8}|\\p{Upper}+(?:[-_]\\p{Upper}+)+");

    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand |sub-? ?)?totals?|sum|average|summe|gesamt(?:summe|ergebnis)?|zwischensumme|合 ?计|总 ?计|小 ?计)[:：]?");
    private static final Pattern BREAK = Pattern.compile("\\d\\+? ?[:@=] ?\\p{Sc}?\\d+[.,]\\d");
    private static final Pattern DATE = Pattern.compile(
            "(?<![\\w.-])(?:[12]\\d{3}[-/.年][01]?\\d[-/.月][0-3]?\\d|[0-3]?\\d([-/.])(?:[0-3]?\\d|\\p{Alpha}{3})\\1(?:[129]\\d)?\\d\\d|20\\d\\d[01]\\d[0-3]\\d)(?![\\d.])");

    private final List<RawRow> rows;
    private final Map<Integer, Shape> shapes = new HashMap<>();

    /** What nearly all the values of a column are. */
    public enum Shape {
        EMPTY,
        NUMBERS,
        DATES,
        /** Texts such as "B-12", with a digit and without a space. */
        CODES,
        WORDS
    }

    public Sample(List<RawRow> rows) {
        this.rows = List.copyOf(rows);
    }

    public List<RawRow> rows() {
        return rows;
    }

    public Shape shape(Column column) {
        return shapes.computeIfAbsent(column.index(), absent -> {
            if (filled(column).isEmpty()) {
                return Shape.EMPTY;
            }
            if (nearlyAll(
                            column,
                            cell -> cell.kind() == RawCell.Kind.DATE
                                    || !WrittenDate.readings(cell.text()).isEmpty())
                    && (column.has(Sense.DATE, Sense.PERIOD, Sense.DUE)
                            || !nearlyAll(column, cell -> !Double.isNaN(number(cell))))) {
                return Shape.DATES;
            }
            if (nearlyAll(column, cell -> !Double.isNaN(number(cell)))) {
                return Shape.NUMBERS;
            }
            return nearlyAll(column, Sample::isCode) ? Shape.CODES : Shape.WORDS;
        });
    }

    /** "100+ @ 4.00". */
    public static boolean hasBreaks(RawCell cell) {
        return BREAK.matcher(cell.text()).find();
    }

    public static boolean hasCents(RawCell cell) {
        return cell.text().matches(".*[.,]\\d\\d\\D*") || isMoney(cell);
    }

    public static boolean isYesOrNo(RawCell cell) {
        return Cue.YES.is(cell.text()) || Cue.NO.is(cell.text());
    }

    public static boolean isCode(RawCell cell) {
        return CODE.matcher(cell.text()).matches();
    }

    public static double number(RawRow row, Column column) {
        return number(row.cell(column.index()));
    }

    /** Whether a number has a currency with it. */
    public static boolean isMoney(RawCell cell) {
        return !cell.currency().isEmpty()
                || WrittenNumber.of(cell.text())
                        .filter(number -> !number.currency().isEmpty())
                        .isPresent();
    }

    /** Whether four in five of a column's cells pass, apart from headings and footnotes. */
    public boolean nearlyAll(Column column, Predicate<RawCell> test) {
        List<RawCell> cells = rows.stream()
                .filter(row -> row.filledCount() > 1)
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty() && !isNoOffer(cell) && !isTotal(cell.text()))
                .toList();
        return !cells.isEmpty() && 5 * cells.stream().filter(test).count() >= 4L * cells.size();
    }

    /** Whether a text is what a row of totals is called. */
    public static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** Whether a first column such as "Plant" or "Colour" says something new in each row, and so may be what the items are. */
    public boolean isKey(Column column) {
        return column.index() == 0
                && column.has(Sense.PLACE, Sense.STOCK, Sense.VARIETY, Sense.FEATURE)
                && distinct(column) > 1
                && distinct(column) == filled(column).size();
    }

    /** Whether a column is the sum of some others in every row. */
    public boolean isSum(Column column, List<Column> parts) {
        return parts.size() > 1
                && any(column, cell -> number(cell) > 0)
                && rows.stream()
                        .filter(row -> !Double.isNaN(number(row, column)))
                        .allMatch(row -> agree(
                                number(row, column),
                                parts.stream()
                                        .mapToDouble(part -> number(row, part))
                                        .filter(Double::isFinite)
                                        .sum()));
    }

    public long distinct(Column column) {
        return filled(column).stream().map(RawCell::text).distinct().count();
    }

    /** One column's values as multiples of another's, in the rows where both are above 0. */
    public DoubleSummaryStatistics ratios(Column column, Column base) {
        return rows.stream()
                .mapToDouble(row -> number(row, column) / number(row, base))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .summaryStatistics();
    }

    /** Whether a column is another times one of some factors, in every row that has both, and in at least one. */
    public boolean follows(Column column, Column base, Function<RawRow, DoubleStream> factors) {
        List<RawRow> both = rows.stream()
                .filter(row -> number(row, column) > 0 && number(row, base) > 0)
                .toList();
        return !both.isEmpty()
                && both.stream()
                        .allMatch(row -> factors.apply(row)
                                .anyMatch(factor -> agree(number(row, base) * factor, number(row, column))));
    }

    /** A cell's value, near enough to compare sizes; NaN if it has none. */
    public static double number(RawCell cell) {
        if (cell.kind() == RawCell.Kind.NUMBER || cell.kind() == RawCell.Kind.PERCENT) {
            return Row.parse(cell.text());
        }
        return WrittenNumber.of(cell.text())
                .map(number -> number.value(false).doubleValue())
                .orElse(Double.NaN);
    }

    public static boolean isPercentage(RawCell cell) {
        return cell.kind() == RawCell.Kind.PERCENT
                || cell.unit().equals("%")
                || (cell.text().length() < 12 && cell.text().matches("-?[\\d.,]+ ?[%％折]"));
    }

    /** Whether a cell says that there is no price: "POA", "-", 面议. */
    public static boolean isNoOffer(RawCell cell) {
        return !cell.isEmpty()
                && !cell.startsWithDigit()
                && cell.kind() == RawCell.Kind.TEXT
                && !Character.isDigit(cell.text().charAt(cell.text().length() - 1))
                && (cell.text().matches("[-–—－/xX×]+") || Cue.NO_OFFER.is(cell.text()));
    }

    /** Whether a cell has a date in it, or a month with its year. */
    public static boolean hasDate(RawCell cell) {
        String text = Texts.excerpt(cell.text());
        return cell.kind() == RawCell.Kind.DATE
                || DATE.matcher(text).find()
                || !WrittenDate.readings(text).isEmpty()
                || CalendarSpan.of(text)
                        .filter(span -> span.year() > 0 && span.months() < 12 && !text.matches("\\d+"))
                        .isPresent();
    }

    /** Whether two amounts agree but for rounding. */
    public static boolean agree(double first, double second) {
        return Math.abs(first - second)
                <= 0.006 * Math.max(Math.abs(first), Math.abs(second)) + (Math.min(first, second) >= 0.1 ? 0.0051 : 0);
    }

    /** The texts that stand alone in their rows: headings and footnotes. */
    public List<String> loneCells() {
        return rows.stream()
                .filter(row -> row.filledCount() == 1)
                .map(row -> row.firstFilled().text())
                .toList();
    }

    public boolean isHidden(Column column) {
        return !rows.isEmpty() && rows.get(0).hiddenColumns().contains(column.index());
    }

    /** The cells of a column that say something. */
    public List<RawCell> filled(Column column) {
        return rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty() && !isNoOffer(cell))
                .toList();
    }

    /** Whether there are such cells, and all pass. */
    public boolean all(Column column, Predicate<RawCell> test) {
        List<RawCell> cells = filled(column);
        return !cells.isEmpty() && cells.stream().allMatch(test);
    }

    public boolean any(Column column, Predicate<RawCell> test) {
        return filled(column).stream().anyMatch(test);
    }

    public boolean isNumeric(Column column) {
        return all(column, cell -> !Double.isNaN(number(cell)));
    }

    /** Whether a column only counts the rows: 1, 2, 3, or 10, 20, 30. */
    public boolean countsRows(Column column) {
        double[] numbers = filled(column).stream().mapToDouble(Sample::number).toArray();
        return numbers.length > 0
                && (numbers[0] == 1 || (numbers[0] == 10 && numbers.length > 2))
                && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == (i + 1) * numbers[0]);
    }

    /** Whether two rows that agree in the key columns differ in another. An empty key is that of the row above. */
    public boolean varies(Column column, List<Column> keys) {
        Map<List<String>, String> seen = new HashMap<>();
        String[] key = new String[keys.size()];
        Arrays.fill(key, "");
        for (RawRow row : rows) {
            for (int i = 0; i < key.length; i++) {
                String text = row.cell(keys.get(i).index()).text();
                key[i] = text.isEmpty() ? key[i] : text;
            }
            String value = row.cell(column.index()).text();
            if (!value.isEmpty()
                    && !seen.computeIfAbsent(List.of(key), absent -> value).equals(value)) {
                return true;
            }
        }
        return false;
    }
}
