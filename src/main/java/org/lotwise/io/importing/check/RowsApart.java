package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.header.Quantities;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.WrittenDate;

/** Asks about an unused column that tells rows of one name apart: they may be several items, suppliers or sites. */
final class RowsApart {
    private final TableFacts table;
    private final FirstRows rows;
    private final Layout layout;

    RowsApart(TableFacts table) {
        this.table = table;
        rows = table.rows();
        layout = table.layout();
    }

    /** The column is known if its header says that it holds something harmless. */
    Optional<Question> question(Column column, boolean known) {
        if (column.mentions("notes") || rows.all(column, FirstRows::hasDate)) {
            return Optional.empty();
        }
        List<Column> keys = new ArrayList<>(table.offerKeys());
        keys.addAll(table.columns(Role.SITE, Role.PERIOD, Role.VALID_FROM, Role.VALID_TO));
        boolean words = rows.all(column, cell -> Double.isNaN(FirstRows.number(cell)) && !isRange(cell));
        if (mayNameSuppliers(column, known, words, keys)) {
            return table.ask(column, "ask.identity", Role.SUPPLIER, Role.VARIANT, Role.IGNORED);
        }
        if (!rows.varies(column, keys)) {
            return Optional.empty();
        }
        boolean codes = !layout.has(Role.CODE) && rows.all(column, RowsApart::isCode);
        if (!layout.hasPrices()) {
            boolean counted = words && !layout.has(Role.SUPPLIER) && layout.has(Role.DEMAND);
            return counted || (codes && (!known || column.mentions("identifier")))
                    ? table.ask(column, "ask.identity", Role.CODE, Role.SITE, Role.PERIOD, Role.IGNORED)
                    : Optional.empty();
        }
        if (codes && (!known || column.mentions("identifier"))) {
            return table.ask(column, "ask.identity", Role.CODE, Role.IGNORED);
        }
        // A colour or a barcode may differ among an offer's breaks, but hardly among rows that make no breaks.
        boolean apart = !layout.has(Role.CODE)
                && !namesBreaks(column)
                && (column.mentions("variety")
                        || ((known ? column.mentions("feature") : words || isNumberedAlike(column))
                                && !(layout.has(Role.FROM)
                                        ? offersParted(column, keys).allMatch(this::areBreaks)
                                        : layout.has(Role.UP_TO))));
        return apart
                ? table.ask(column, "ask.identity", codes ? Role.CODE : Role.VARIANT, Role.IGNORED)
                : Optional.empty();
    }

    /** A bare "Ref" that is new in every row, also among what look like an offer's breaks, may only number the rows. */
    Optional<Question> codeOfRows() {
        List<Column> keys = table.columns(Role.ITEM, Role.SUPPLIER);
        return layout.find(Role.CODE)
                .filter(code -> !code.isChosen()
                        && layout.hasPrices()
                        && Vocabulary.says("code", code.header())
                        && rows.filled(code).stream().distinct().count()
                                == rows.filled(code).size()
                        && layout.has(Role.FROM)
                        && offersParted(code, keys).anyMatch(this::areBreaks))
                .flatMap(code -> table.ask(code, "ask.identity", Role.CODE, Role.IGNORED));
    }

    private boolean mayNameSuppliers(Column column, boolean known, boolean words, List<Column> keys) {
        if (!words
                || !layout.hasPrices()
                || layout.has(Role.SUPPLIER)
                || layout.parts().size() > 1) {
            return false;
        }
        boolean firms = !known
                && (Vocabulary.says("firm", column.header())
                        || rows.all(column, cell -> Vocabulary.mentions("company", cell.text())));
        return firms
                || ((!known || column.mentions("maker"))
                        && !column.mentions("tier")
                        && !rows.any(
                                column,
                                cell -> Character.isLowerCase(cell.text().charAt(0)))
                        && !rows.all(column, RowsApart::isCode)
                        && !rows.all(column, cell -> Packing.of(cell.text()).isKnown())
                        && rows.varies(column, keys));
    }

    /** Whether it only labels the breaks: each quantity has one word, for every item. */
    private boolean namesBreaks(Column column) {
        List<Column> from = table.columns(Role.FROM);
        return column.mentions("tier")
                || (!from.isEmpty()
                        && !rows.varies(column, from)
                        && rows.varies(layout.find(Role.ITEM).orElseThrow(), List.of(column)));
    }

    private static boolean isCode(RawCell cell) {
        String text = cell.text();
        return text.matches("(?=.*\\d)[\\w./×*#-]{2,24}|\\p{Upper}{1,4} \\d{2,8}|\\p{Upper}+(?:[-_]\\p{Upper}+)+")
                && (Double.isNaN(FirstRows.number(cell)) || text.matches("\\d{5,}"))
                && WrittenDate.readings(text).isEmpty()
                && !isRange(cell);
    }

    private static boolean isRange(RawCell cell) {
        return !cell.text().matches("\\p{Upper}{2} \\d+")
                && Quantities.startOf(cell.text())
                        .filter(start -> start.rest().isEmpty())
                        .isPresent();
    }

    /** Short codes of digits alone are all of one length. */
    private boolean isNumberedAlike(Column column) {
        int length = rows.filled(column).get(0).text().length();
        return length > 2
                && !column.mentions("weighty")
                && rows.all(column, cell -> cell.text().matches("\\d{" + length + "}"));
    }

    /** The rows of each offer in which a column differs. */
    private Stream<List<RawRow>> offersParted(Column column, List<Column> keys) {
        return rows.rows().stream()
                .collect(Collectors.groupingBy(row ->
                        keys.stream().map(key -> row.cell(key.index()).text()).toList()))
                .values()
                .stream()
                .filter(offer -> new FirstRows(offer).varies(column, List.of()));
    }

    /** Whether rows begin with the first unit, and get cheaper from there. */
    private boolean areBreaks(List<RawRow> offer) {
        Column from = layout.find(Role.FROM).orElseThrow();
        Column price = table.price().orElseThrow();
        List<RawRow> steps = offer.stream()
                .sorted(Comparator.comparingDouble(row -> number(row, from)))
                .toList();
        return !(number(steps.get(0), from) > 1)
                && IntStream.range(1, steps.size())
                        .noneMatch(i -> number(steps.get(i), price) > number(steps.get(i - 1), price)
                                || number(steps.get(i), from) == number(steps.get(i - 1), from));
    }

    private static double number(RawRow row, Column column) {
        return FirstRows.number(row.cell(column.index()));
    }
}
