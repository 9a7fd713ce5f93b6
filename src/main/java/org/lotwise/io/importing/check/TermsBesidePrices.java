package org.lotwise.io.importing.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.CurrencySigns;
import org.lotwise.text.WrittenNumber;

/** Asks about an unused column whose values show what they are in any language: percentages, dates, units, currencies. */
final class TermsBesidePrices {
    private static final Pattern CHAIN = Pattern.compile("\\d{1,2}%? ?(?:\\+ ?\\d{1,2}%? ?)+");
    /** The codes of the most traded currencies; many of the others are also words. */
    private static final Pattern NOTED_CURRENCY = Pattern.compile(
            "\\b(?:USD|EUR|GBP|CHF|CNY|RMB|JPY|AUD|SEK|NOK|DKK|PLN|CZK|HKD|INR)\\b(?![- ]?(?i:pal))|美元|欧元|港币");

    /** "Sleeve of 12", whatever the container is called. */
    private static final Pattern COUNTED = Pattern.compile("(?iu)\\p{L}{3,} (?:of|à|de|zu|mit|da|van) \\d{1,4}");

    /** Prices of one item that are this far apart are seldom for the same unit. */
    private static final double FAR_APART = 4;

    private final TableFacts table;
    private final Sample rows;
    private final Layout layout;

    TermsBesidePrices(TableFacts table) {
        this.table = table;
        rows = table.rows();
        layout = table.layout();
    }

    Optional<Question> question(Column column, Column price) {
        // A strength of 0.9% stands among others of 250mg.
        if ((rows.any(column, Sample::isPercentage)
                        && !rows.any(column, cell -> cell.text().matches("[\\d.,]+ ?\\p{IsLatin}.*")))
                || (column.header().contains("%") && rows.isNumeric(column))
                || rows.any(column, cell -> CHAIN.matcher(cell.text()).matches())) {
            return percentages(column);
        }
        if (mostly(column, Sample::hasDate)
                || isYearOfPrices(column)
                || (column.has(Sense.VALID, Sense.EXPIRY)
                        && rows.all(column, cell -> cell.text().matches("[3-7]\\d{4}")))) {
            // One "Date" for the whole list is the day on which it was written.
            return column.wording().hasOnly(Sense.DATE, Sense.PERIOD) && !rows.varies(column, List.of())
                    ? Optional.empty()
                    : table.ask(column, "ask.datesBeside", Role.VALID_FROM, Role.VALID_TO, Role.IGNORED);
        }
        if ((Cue.IN_USE.is(column.header()) || column.has(Sense.VALID, Sense.EXPIRY))
                && rows.all(column, Sample::isYesOrNo)
                && rows.any(column, cell -> Cue.NO.is(cell.text()))) {
            return table.ask(column, "ask.inUse", Role.ACTIVE, Role.IGNORED);
        }
        if (rows.isNumeric(column)) {
            return Optional.empty();
        }
        if (mostly(column, TermsBesidePrices::isCurrency) && !layout.has(Role.CURRENCY)) {
            return table.ask(column, "ask.currencies", Role.CURRENCY, Role.IGNORED);
        }

        if (column.has(Sense.DISCOUNT) && column.has(Sense.GROUP, Sense.CODE) && !price.has(Sense.NET)) {
            return table.ask(column, "ask.discountGroup", Role.IGNORED);
        }
        return units(column, price)
                .or(() -> partsFarPrices(column, price) && Bearing.of(column) != Bearing.VAGUE
                        ? table.ask(column, "ask.farPrices", Role.UNIT, Role.VARIANT, Role.IGNORED)
                        : Optional.empty());
    }

    Optional<Question> percentages(Column column) {
        return layout.has(Role.PERCENT_OFF)
                ? table.ask(column, "ask.percentages", Role.EXTRA_DISCOUNT, Role.PERCENT_OFF, Role.IGNORED)
                : table.ask(column, "ask.percentages", Role.PERCENT_OFF, Role.IGNORED);
    }

    Optional<Question> units(Column column, Column price) {
        if (price.unit().measure().isNone()
                && !layout.has(Role.PACK_SIZE)
                && mostly(column, cell -> COUNTED.matcher(cell.text()).matches())) {
            return table.ask(column, "ask.units", Role.UNIT, Role.IGNORED);
        }
        List<Packing> units = rows.filled(column).stream()
                .map(RawCell::text)
                .distinct()
                // "No" is also short for a number of pieces, and 2440x1220 is a board's size.
                .filter(text -> !Cue.NO.is(text) && !text.matches("\\d{3,} ?[x×] ?\\d{3,}.*"))
                .map(Packing::of)
                .toList();
        long understood = units.stream()
                .filter(unit ->
                        unit.isKnown() && unit.namesUnit() && !unit.written().matches("[^t\\p{IsHan}]"))
                .count();
        boolean converts = units.stream()
                        .anyMatch(unit -> unit.isKnown()
                                && ((unit.isContainer()
                                                && (unit.count() > 1 || !(layout.hasDemand() || isVague(column))))
                                        || (unit.count() > 1 && !unit.isMeasured())))
                || rows.varies(column, table.itemKeys());
        boolean open = price.unit().measure().isNone() ? converts : followsDemand(column);
        return understood > 0 && 2 * understood >= units.size() && open && !layout.has(Role.PACK_SIZE)
                ? table.ask(column, "ask.units", Role.UNIT, Role.IGNORED)
                : Optional.empty();
    }

    /** Under "Type" a box may be what the item is, and under "Packaging" what it comes in. */
    private static boolean isVague(Column column) {
        return column.has(Sense.WRAPPING)
                || (Bearing.of(column) == Bearing.VAGUE && !column.has(Sense.UNIT, Sense.PACK));
    }

    private boolean followsDemand(Column column) {
        return !layout.has(Role.UNIT)
                && layout.find(Role.DEMAND)
                        .filter(demand -> demand.index() + 1 == column.index()
                                && demand.unit().measure().isNone())
                        .isPresent();
    }

    /** Yes and no for the offers of one item, under a header such as "VAT included". */
    boolean isMixedTax(Column column) {
        return column.has(Sense.TAX, Sense.TAXED)
                && rows.all(column, Sample::isYesOrNo)
                && rows.varies(column, table.itemKeys());
    }

    /** Years in which the prices of one item differ. */
    private boolean isYearOfPrices(Column column) {
        return rows.all(column, cell -> cell.text().matches("20[1-4]\\d")) && rows.varies(column, table.itemKeys());
    }

    /** Notes such as "price in USD", where not every row names the same currency. */
    Optional<Question> currenciesInNotes(Column column) {
        Set<String> named = rows.rows().stream()
                .map(row -> currencyIn(row.cell(column.index()).text()))
                .collect(Collectors.toSet());
        return named.size() > 1 && !mostly(column, cell -> cell.text().length() <= 3)
                ? table.ask(column, "ask.notedCurrency", Role.IGNORED)
                : Optional.empty();
    }

    /** "" for none. Beside an amount, as in "free from EUR 500", a currency is that amount's. */
    private static String currencyIn(String note) {
        return note.matches("(?s).*\\d.*")
                ? ""
                : NOTED_CURRENCY
                        .matcher(note)
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse("");
    }

    private static boolean isCurrency(RawCell cell) {
        return CurrencySigns.isKnown(cell.text())
                || (cell.text().matches("[A-Z]{3}")
                        && !cell.text().matches("ALL|CUP|TOP|PEN|GEL|MOP")
                        && WrittenNumber.of("1 " + cell.text()).isPresent());
    }

    private boolean mostly(Column column, Predicate<RawCell> test) {
        List<RawCell> cells = rows.filled(column);
        return 2 * cells.stream().filter(test).count() >= Math.max(1, cells.size());
    }

    /** Whether single words, and no names, differ in it where an item's prices are far apart, as units in an unknown language would. */
    private boolean partsFarPrices(Column column, Column price) {
        if (layout.has(Role.UNIT)
                || layout.has(Role.PACK_SIZE)
                || layout.has(Role.PRICE_PER)
                || !rows.all(
                        column,
                        cell -> cell.text().matches("(?!\\p{Lu}\\p{Ll})(?:\\d+ ?)?[\\p{L}.]{1,12}(?: .{0,6}\\d+)?")
                                && !Sample.isYesOrNo(cell))) {
            return false;
        }
        List<Column> keys = table.itemKeys();
        Map<List<String>, RawRow> first = new HashMap<>();
        for (RawRow row : rows.rows()) {
            RawRow other = first.computeIfAbsent(
                    keys.stream().map(key -> row.cell(key.index()).text()).toList(), absent -> row);
            double ratio = Sample.number(row, price) / Sample.number(other.cell(price.index()));
            if (Math.max(ratio, 1 / ratio) >= FAR_APART
                    && !row.cell(column.index()).equals(other.cell(column.index()))) {
                return true;
            }
        }
        return false;
    }
}
