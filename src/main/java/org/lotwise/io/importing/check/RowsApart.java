package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.WrittenDate;

/** Asks about an unused column that tells rows of one name apart: they may be several items, suppliers or sites. */
final class RowsApart {
    private final TableFacts table;
    private final Sample rows;
    private final Layout layout;

    RowsApart(TableFacts table) {
        this.table = table;
        rows = table.rows();
        layout = table.layout();
    }

    /** The column is known if its header says that it holds something harmless. */
    Optional<Question> question(Column column, boolean known) {
        if (column.has(Sense.NOTE) || rows.all(column, Sample::hasDate)) {
            return Optional.empty();
        }
        List<Column> keys = new ArrayList<>(table.offerKeys());
        keys.addAll(table.layout().columns(Role.SITE, Role.PERIOD, Role.VALID_FROM, Role.VALID_TO));
        boolean words = rows.all(column, cell -> Double.isNaN(Sample.number(cell)) && !isRange(cell));
        if (mayNameSuppliers(column, known, words, keys)) {
            return table.ask(column, "ask.identity", Role.SUPPLIER, Role.VARIANT, Role.IGNORED);
        }
        if (!rows.varies(column, keys)) {
            return Optional.empty();
        }
        boolean codes = !layout.has(Role.CODE) && rows.all(column, RowsApart::isCode);
        if (!layout.hasPrices()) {
            boolean counted = words && !layout.has(Role.SUPPLIER) && layout.has(Role.DEMAND);
            return counted || (codes && (!known || column.has(Sense.CODE, Sense.ITEM, Sense.NUMBER, Sense.VARIANT)))
                    ? table.ask(column, "ask.identity", Role.CODE, Role.SITE, Role.PERIOD, Role.IGNORED)
                    : Optional.empty();
        }
        if (codes && (!known || column.has(Sense.CODE, Sense.ITEM, Sense.NUMBER, Sense.VARIANT))) {
            return table.ask(column, "ask.identity", Role.CODE, Role.IGNORED);
        }
        // A colour or a barcode may differ among an offer's breaks, but hardly among rows that make no breaks.
        boolean apart = !layout.has(Role.CODE)
                && !namesBreaks(column)
                && (column.has(Sense.VARIETY)
                        || ((known ? isFeature(column) : words || isNumberedAlike(column))
                                && !(layout.has(Role.FROM)
                                        ? offersParted(column, keys).allMatch(this::areBreaks)
                                        : layout.has(Role.UP_TO))));
        return apart
                ? table.ask(column, "ask.identity", codes ? Role.CODE : Role.VARIANT, Role.IGNORED)
                : Optional.empty();
    }

    /** Whether the rows of what seems one offer are described differently. */
    Optional<Question> ownDescription(Column column) {
        boolean differ = column.has(Sense.DESCRIPTION, Sense.CODE)
                && layout.find(Role.ITEM).filter(name -> !name.isCode()).isPresent()
                && layout.columns(Role.CODE, Role.VARIANT).isEmpty()
                && layout.hasPrices()
                && rows.varies(column, table.offerKeys())
                && (!column.isCode()
                        || rows.distinct(column) < rows.filled(column).size());
        return differ ? table.ask(column, "ask.identity", Role.VARIANT, Role.IGNORED) : Optional.empty();
    }

    /** A bare "Ref" that is new in every row, also among what look like an offer's breaks, may only number the rows. */
    Optional<Question> codeOfRows() {
        List<Column> keys = table.layout().columns(Role.ITEM, Role.SUPPLIER);
        return layout.find(Role.CODE)
                .filter(code -> !code.isChosen()
                        && layout.hasPrices()
                        && !code.has(Sense.ITEM)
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
        boolean firms = !known && rows.all(column, cell -> Cue.COMPANY.isIn(cell.text()));
        // In the buyer's own list, a few names that come again and again are likely whom the items are bought from.
        boolean few = layout.kind() == SheetKind.STOCK
                && column.wording().hasOnly(Sense.UNKNOWN)
                && rows.distinct(column) > 1
                && rows.distinct(column) < rows.filled(column).size()
                && rows.all(
                        column,
                        cell -> Character.isUpperCase(cell.text().charAt(0))
                                && !Sample.isYesOrNo(cell)
                                && !Sample.isCode(cell)
                                && !Packing.of(cell.text()).isKnown());
        return firms
                || few
                || ((!known || column.has(Sense.MAKER, Sense.NAME, Sense.SUPPLIER))
                        && !column.has(Sense.BREAK)
                        && !rows.any(
                                column,
                                cell -> Character.isLowerCase(cell.text().charAt(0)))
                        && !rows.all(column, RowsApart::isCode)
                        && !rows.all(column, cell -> Packing.of(cell.text()).isKnown())
                        && rows.varies(column, keys));
    }

    /** Whether it only labels the breaks: each quantity has one word, for every item. */
    private boolean namesBreaks(Column column) {
        List<Column> from = table.layout().columns(Role.FROM);
        return column.has(Sense.BREAK)
                || (!from.isEmpty()
                        && !rows.varies(column, from)
                        && rows.varies(layout.find(Role.ITEM).orElseThrow(), List.of(column)));
    }

    private static boolean isCode(RawCell cell) {
        String text = cell.text();
        return text.length() > 1
                && Sample.isCode(cell)
                && (Double.isNaN(Sample.number(cell)) || text.matches("\\d{5,}"))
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
                && Bearing.of(column) != Bearing.WEIGHTY
                && rows.all(column, cell -> cell.text().matches("\\d{" + length + "}"));
    }

    /** The rows of each offer in which a column differs. */
    private Stream<List<RawRow>> offersParted(Column column, List<Column> keys) {
        return rows.rows().stream()
                .collect(Collectors.groupingBy(row ->
                        keys.stream().map(key -> row.cell(key.index()).text()).toList()))
                .values()
                .stream()
                .filter(offer -> new Sample(offer).varies(column, List.of()));
    }

    /** Whether rows begin with the first unit, and get cheaper from there. */
    private boolean areBreaks(List<RawRow> offer) {
        Column from = layout.find(Role.FROM).orElseThrow();
        Column price = table.price().orElseThrow();
        List<RawRow> steps = offer.stream()
                .sorted(Comparator.comparingDouble(row -> Sample.number(row, from)))
                .toList();
        return !(Sample.number(steps.get(0), from) > 1)
                && IntStream.range(1, steps.size())
                        .noneMatch(i -> Sample.number(steps.get(i), price) > Sample.number(steps.get(i - 1), price)
                                || Sample.number(steps.get(i), from) == Sample.number(steps.get(i - 1), from));
    }

    /** A size or a make, and no colour or place. */
    private boolean isFeature(Column column) {
        return column.has(Sense.BARCODE, Sense.WEIGHT, Sense.MAKER, Sense.NAME, Sense.GROUP, Sense.ITEM)
                || (column.has(Sense.FEATURE) && rows.any(column, RawCell::startsWithDigit));
    }
}
