package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Table;
import org.lotwise.text.WrittenNumber;

/**
 * The header of a table, which may be spread over two rows.
 *
 * @param row the number of its first row with names
 * @param labels the cells of the row above, which may name groups of columns
 */
public record Header(int row, List<Column> columns, List<String> labels) {
    private static final Pattern REMARK = Pattern.compile("[(\\[（].*[)\\]）]|[-–—]");
    private static final int LONGEST_UNIT = 40;

    Header(int row, List<Column> columns) {
        this(row, columns, List.of());
    }

    public static Header of(RawRow row) {
        return new Header(
                row.number(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(index -> Column.of(index, row.cell(index).text()))
                        .toList());
    }

    /** How many different things its names mean. */
    public long score() {
        return columns.stream()
                .filter(column ->
                        column.isUsed() && ((column.isNamed() && !column.role().isQualifier()) || has(Role.ITEM)))
                .map(Column::role)
                .distinct()
                .count();
    }

    /** Whether it has words that headers have, and no amounts. */
    public boolean hasKnownWords() {
        return score() > 0
                || (columns.stream().anyMatch(column -> !column.wording().hasOnly(Sense.UNKNOWN))
                        && columns.stream().noneMatch(column -> column.header().matches("[\\d.,]+")));
    }

    /** Whether it is a row like the next, with a name and amounts that are no run of quantities or years. */
    public boolean isDataLike(RawRow next) {
        double[] amounts = columns.stream()
                .mapToDouble(column -> Sample.number(RawCell.text(column.header())))
                .filter(Double::isFinite)
                .toArray();
        boolean rising = amounts.length > 1
                && IntStream.range(1, amounts.length)
                        .allMatch(i -> amounts[i] >= 2 * amounts[i - 1] && amounts[i] % 5 == 0);
        return score() == 0
                && amounts.length > 0
                && !rising
                && DoubleStream.of(amounts).noneMatch(amount -> amount > 2000 && amount < 2100)
                && columns.stream()
                        .allMatch(column -> Double.isNaN(Sample.number(RawCell.text(column.header())))
                                == Double.isNaN(Sample.number(next, column)));
    }

    /** The header of a table that has none. */
    public Header blank() {
        return new Header(
                row,
                columns.stream().map(column -> Column.of(column.index(), "")).toList());
    }

    /** Whether it can only be a header, and not a line such as "Supplier, North, Currency, EUR". */
    public boolean isConvincing() {
        boolean labelsWithValues = columns.stream()
                .filter(column -> column.isUsed() && !column.role().isQualifier())
                .allMatch(column -> !column.role().isOf(Table.ITEMS)
                        && !column.role().isPrice()
                        && column.index() + 1 < columns.size()
                        && !columns.get(column.index() + 1).isUsed()
                        && !columns.get(column.index() + 1).header().isEmpty());
        return !labelsWithValues && score() >= 2;
    }

    public List<String> texts() {
        return columns.stream().map(Column::header).toList();
    }

    /** With the units that stand in the row above, such as "Monthly" over "Demand". */
    public Header under(RawRow above) {
        Header top = of(above);
        // "Item" may stand a row higher, beside the suppliers' names over their columns.
        boolean raised = !has(Role.ITEM) && top.has(Role.ITEM);
        return new Header(
                row,
                columns.stream()
                        .map(column -> {
                            String unit = above.cell(column.index()).text();
                            Column both = Column.of(column.index(), column.header() + " (" + unit + ")");
                            if (raised && column.header().isEmpty() && column.index() < top.columns.size()) {
                                return top.columns.get(column.index());
                            }
                            boolean tier = column.is(Role.PRICE) && both.is(Role.PRICE_AT);
                            return column.role().isNumeric() && (isUnit(unit) || tier) && both.isUsed() ? both : column;
                        })
                        .toList(),
                top.groupLabels());
    }

    /** With the row below, if that is a row of units or more of the header, and not the first row of data. */
    public Optional<Header> over(RawRow below) {
        Header lower = of(below);
        boolean names = lower.isConvincing() && !isData(below, lower);
        if (!names && !isUnitsRow(below)) {
            return Optional.empty();
        }
        List<Column> joined = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(columns.size(), lower.columns.size()); i++) {
            String top = i < columns.size() ? columns.get(i).header() : "";
            String bottom = below.cell(i).text();
            // "Tier 1" is written once over its quantity and its price.
            group = top.isEmpty() ? group : top;
            Column grouped = Column.of(i, group + " " + bottom);
            if (bottom.isEmpty() || top.equals(bottom)) {
                joined.add(Column.of(i, top));
            } else if (names
                    && grouped.isUsed()
                    && (!top.isEmpty() || grouped.unit().number() > 0)) {
                joined.add(grouped);
            } else if (top.isEmpty() || (names && lower.columns.get(i).isUsed())) {
                joined.add(lower.columns.get(i));
            } else {
                joined.add(Column.of(i, top + " (" + bottom + ")"));
            }
        }
        return Optional.of(new Header(row, joined, names ? groupLabels() : labels));
    }

    /** The texts of this row that are no names of columns, and so may name groups of those below. */
    private List<String> groupLabels() {
        return columns.stream()
                .map(column -> column.isUsed() ? "" : column.header())
                .toList();
    }

    /** A row that names an item is data, whatever its other words are, and so is one with an amount for a price. */
    private boolean isData(RawRow below, Header lower) {
        List<Column> named = columns.stream()
                .filter(column -> column.is(Role.ITEM)
                        && !below.cell(column.index()).isEmpty()
                        && !below.cell(column.index()).text().equals(column.header()))
                .toList();
        boolean numbers = columns.stream()
                .anyMatch(column -> column.role().isNumeric()
                        && (WrittenNumber.of(below.cell(column.index()).text()).isPresent()
                                || Sample.isNoOffer(below.cell(column.index()))));
        boolean namesNumbers = lower.columns.stream()
                .anyMatch(column -> column.isNamed() && column.role().isNumeric());
        return !named.isEmpty()
                && (numbers
                        || (!namesNumbers
                                && named.stream()
                                        .noneMatch(column -> lower.columns
                                                .get(column.index())
                                                .isUsed())));
    }

    private boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.is(role));
    }

    private boolean isUnitsRow(RawRow below) {
        boolean anyUnit = false;
        for (Column column : columns) {
            String text = below.cell(column.index()).text();
            if (column.role().isNumeric() && !text.isEmpty()) {
                if (below.cell(column.index()).startsWithDigit() && !text.matches("10+ ?\\p{L}.*")) {
                    return false;
                }
                anyUnit |= !below.cell(column.index()).startsWithDigit() && isUnit(text);
            } else if ((column.is(Role.ITEM) || column.is(Role.SUPPLIER))
                    && !text.isEmpty()
                    && !REMARK.matcher(text).matches()
                    && !text.matches("(?i)units?|text|单位")) {
                return false;
            }
        }
        return anyUnit;
    }

    private static boolean isUnit(String text) {
        if (text.length() > LONGEST_UNIT || WrittenNumber.of(text).isPresent()) {
            return false;
        }
        List<Word> words = Word.split(text);
        Unit unit = Unit.of(words);
        return words.stream().anyMatch(word -> !Character.isDigit(word.text().charAt(0)))
                && (REMARK.matcher(text).matches() || (unit.unknown().isEmpty() && unit.number() == 0));
    }
}
