package org.lotwise.io.importing.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** Judges a column that was not understood, or that lost to another, by its header and its values. */
final class UnusedColumns {
    private final TableFacts table;
    private final Sample rows;
    private final Layout layout;
    private final TermsBesidePrices terms;
    private final RowsApart apart;
    private final TierHeaders tiers;
    private final NumbersBesidePrices numbers;

    UnusedColumns(TableFacts table) {
        this.table = table;
        rows = table.rows();
        layout = table.layout();
        terms = new TermsBesidePrices(table);
        apart = new RowsApart(table);
        tiers = new TierHeaders(table);
        numbers = new NumbersBesidePrices(table);
    }

    Optional<Question> question(Column column) {
        Column price = table.price().orElse(null);
        Column named = table.header().columns().get(column.index());
        if (table.firstWith(column).isEmpty()) {
            return Optional.empty();
        }
        if (price != null && terms.isMixedTax(column)) {
            return table.ask(column, "ask.mixedTax", Role.IGNORED);
        }
        if (!column.has(Sense.NOTE) && rows.any(column, Sample::hasBreaks)) {
            return table.ask(column, "ask.breaksInCell", Role.IGNORED);
        }
        Optional<Role> lost = lostField(column);
        if (lost.isPresent()) {
            return table.ask(column, "ask.numbers", lost.get(), Role.IGNORED);
        }
        Bearing bearing = price != null && numbers.mattersAnyway(column, price) ? Bearing.WEIGHTY : Bearing.of(column);
        if (bearing == Bearing.NONE) {
            return despiteHeader(column, price);
        }
        if (named.is(Role.ITEM)) {
            return apart.ownDescription(column);
        }
        if (price != null && named.is(Role.PERCENT_OFF)) {
            return numbers.isSecondDiscount(column, price) ? terms.percentages(column) : Optional.empty();
        }
        if (tiers.isTier(column) && (!named.isNamed() || named.is(Role.PRICE))) {
            return Optional.of(tiers.question(column));
        }
        if (isExplained(column, named, price)) {
            // "Capacity" may be a cup's.
            return named.hasVagueTerm() && !rows.isNumeric(column) ? apart.question(column, false) : Optional.empty();
        }
        if (bearing == Bearing.HARMLESS
                && !(column.has(Sense.WRAPPING)
                        && rows.any(column, cell -> cell.text().matches(".*\\d.*")))) {
            return despiteHeader(column, price);
        }
        return apart.question(column, bearing == Bearing.VAGUE)
                .or(() -> period(column))
                .or(() -> price == null ? unpriced(column) : terms.question(column, price))
                .or(() -> !rows.isNumeric(column)
                                || bearing == Bearing.VAGUE
                                || (rows.countsRows(column) && bearing != Bearing.WEIGHTY)
                                || (column.has(Sense.PERIOD)
                                        && bearing != Bearing.WEIGHTY
                                        && !column.has(Sense.RECURRING))
                        ? Optional.empty()
                        : Optional.ofNullable(price)
                                .flatMap(used -> numbers.question(column, used, bearing == Bearing.WEIGHTY))
                                .or(() -> missingField(column, bearing == Bearing.WEIGHTY)));
    }

    /** The stock, the demand or the goods on order that a buyer's list lacks, if a column of counts has a word for it, whatever its other words are. */
    private Optional<Role> lostField(Column column) {
        if (layout.kind() != SheetKind.STOCK
                || !rows.isNumeric(column)
                || rows.any(column, Sample::hasCents)
                || rows.any(column, Sample::isPercentage)
                || (table.header().columns().get(column.index()).isNamed() && !column.has(Sense.PLACE))
                || column.isCode()
                || column.has(
                        Sense.PRICE,
                        Sense.COST,
                        Sense.VALUE,
                        Sense.TARGET,
                        Sense.MINIMUM,
                        Sense.MAXIMUM,
                        Sense.SAFETY,
                        Sense.STATISTIC,
                        Sense.PERSON,
                        Sense.DOCUMENT)) {
            return Optional.empty();
        }
        if (column.has(Sense.USE, Sense.SOLD, Sense.DEMAND)) {
            return Optional.of(Role.DEMAND).filter(role -> !layout.hasDemand());
        }
        if (column.has(Sense.ORDER, Sense.ORDERED, Sense.INCOMING)
                && column.has(Sense.UNKNOWN)
                && !column.has(Sense.PERIOD, Sense.DATE)) {
            return Optional.of(Role.ON_ORDER).filter(role -> !layout.has(role) && layout.has(Role.STOCK));
        }
        return Optional.of(Role.STOCK)
                .filter(role -> !layout.has(role)
                        && (column.has(Sense.STOCK, Sense.ON_HAND)
                                || (column.has(Sense.PLACE) && rows.distinct(column) > 1)));
    }

    /** A harmless column still counts if it tells rows apart, or has the units or the weights that prices are for. */
    private Optional<Question> despiteHeader(Column column, @Nullable Column price) {
        if (price == null) {
            boolean discounted = column.has(Sense.SELLING)
                    && rows.isNumeric(column)
                    && layout.has(Role.SUPPLIER)
                    && layout.columns().stream().anyMatch(other -> other.has(Sense.DISCOUNT));
            return discounted
                    ? table.ask(column, "ask.numbers", Role.PRICE, Role.IGNORED)
                    : apart.question(column, true);
        }
        boolean units = column.has(Sense.UNIT, Sense.PACK, Sense.WRAPPING)
                || (column.has(Sense.WEIGHT)
                        && !layout.has(Role.UNIT)
                        && rows.all(column, cell -> Packing.of(cell.text()).isMeasured()));
        return (units ? terms.units(column, price) : Optional.<Question>empty())
                .or(() -> column.has(Sense.NOTE) ? terms.currenciesInNotes(column) : Optional.empty())
                .or(() -> apart.question(column, true));
    }

    /** Whether its words are known, and it was left out for a reason. */
    private boolean isExplained(Column column, Column named, @Nullable Column price) {
        if (named.is(Role.PRICE)) {
            return price == null
                    || price.isChosen()
                    || column.has(Sense.LIST)
                    || price.has(Sense.UNTAXED)
                    || (!column.has(Sense.NEW)
                            && (price.has(Sense.NET, Sense.BUYING, Sense.SUPPLIER)
                                    || numbers.isSellingPrice(column, price)));
        }
        boolean ofGoods = column.has(Sense.EXPIRY)
                && layout.kind() == SheetKind.STOCK
                && !layout.has(Role.VALID_TO)
                && (!column.has(Sense.UNKNOWN) || (layout.has(Role.STOCK) && !column.has(Sense.PRICE)));
        boolean level = layout.has(Role.STOCK)
                && column.has(Sense.MINIMUM)
                && column.wording().hasOnly(Sense.MINIMUM, Sense.QUANTITY);
        boolean lineTotal =
                column.has(Sense.AMOUNT, Sense.RATE) && column.wording().hasOnly(Sense.AMOUNT, Sense.RATE);
        // "Trays per layer", where the units in a tray are known.
        boolean outerPack = layout.has(Role.PACK_SIZE)
                && column.has(Sense.PACK)
                && Word.split(column.header()).get(0).is(Sense.PACK)
                && column.wording().senses().equals(Set.of(Sense.PACK, Sense.PER, Sense.UNKNOWN));
        return ofGoods
                || outerPack
                || level
                || lineTotal
                || (named.isNamed()
                        && !named.is(Role.YEAR)
                        && !(named.is(Role.PERIOD) && price != null)
                        && !((named.is(Role.UNIT) || (named.is(Role.PRICE_PER) && price == null))
                                && rows.isNumeric(column)));
    }

    /** Dozens beside a demand. */
    private Optional<Question> unpriced(Column column) {
        if (layout.has(Role.DEMAND)
                && !layout.has(Role.UNIT)
                && rows.all(column, cell -> Packing.of(cell.text()).isKnown())
                && rows.any(
                        column,
                        cell -> Packing.of(cell.text()).count() > 1
                                && Packing.of(cell.text()).measure().equals(Measure.EACH))) {
            return table.ask(column, "ask.units", Role.UNIT, Role.IGNORED);
        }
        return Optional.empty();
    }

    /** Numbers may be the price, the demand or the stock that the table lacks, or more of its demand. */
    private Optional<Question> missingField(Column column, boolean weighty) {
        boolean cents = rows.any(column, Sample::hasCents);
        if (column.has(Sense.DEMAND, Sense.USE) && layout.hasDemand()) {
            return layout.has(Role.MONTH_DEMAND) || cents
                    ? Optional.empty()
                    : table.ask(column, "ask.numbers", Role.SITE_DEMAND, Role.IGNORED);
        }
        boolean money = column.has(Sense.PRICE, Sense.COST, Sense.BASIS);
        boolean ours = layout.kind() == SheetKind.STOCK && !money && !(column.has(Sense.SOLD) && cents);
        boolean bare = layout.columns().stream().noneMatch(other -> other.role().isNumeric());
        List<Role> lacking = new ArrayList<>();
        if (ours
                && (bare
                        || (weighty && column.has(Sense.QUANTITY, Sense.PIECES))
                        || (!weighty
                                && rows.any(column, cell -> Sample.number(cell) > 10 && Sample.number(cell) < 1e7)))) {
            Stream.of(Role.STOCK, Role.DEMAND)
                    .filter(role -> role.equals(Role.STOCK) ? !layout.has(role) : !layout.hasDemand())
                    .forEach(lacking::add);
        }
        if (!layout.hasPrices()
                && (money
                        || (!weighty
                                && (cents || (layout.has(Role.SUPPLIER) && !layout.has(Role.of(Field.MINOR_COST))))))) {
            lacking.addAll(cents || money ? 0 : lacking.size(), List.of(Role.PRICE, Role.PACK_PRICE));
        }
        return lacking.isEmpty()
                ? Optional.empty()
                : table.ask(
                        column,
                        "ask.numbers",
                        Stream.concat(lacking.stream(), Stream.of(Role.IGNORED)).toArray(Role[]::new));
    }

    private Optional<Question> period(Column column) {
        boolean periods = layout.find(Role.DEMAND)
                        .filter(demand -> !demand.unit().isTimed())
                        .isPresent()
                && !layout.has(Role.PERIOD)
                && rows.all(column, cell -> {
                    Unit unit = Unit.of(Word.split(Texts.excerpt(cell.text())));
                    return unit.isTimed()
                            && unit.unknown().isEmpty()
                            && cell.text().length() > 1
                            && !cell.startsWithDigit();
                });
        return periods ? table.ask(column, "ask.period", Role.PERIOD, Role.IGNORED) : Optional.empty();
    }
}
