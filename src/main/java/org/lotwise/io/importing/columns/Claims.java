package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Lexicon;
import org.lotwise.io.importing.words.Packing;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.io.importing.words.WrittenPeriod;
import org.lotwise.io.table.RawCell;
import org.lotwise.model.draft.Field;
import org.lotwise.text.CurrencySigns;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** The roles that one column could have in a kind of sheet: those of its words that its values bear out, and those of its values alone. */
record Claims(Evidence evidence, SheetKind kind) {
    /** Behind every claim that rests on a word. */
    private static final int BY_VALUES = 100;

    /** No shop counts or pays this much; it is a barcode or a telephone number. */
    private static final double ABSURD = 1e9;

    /** The surest first. */
    List<Column> of(Column column) {
        if (column.isSettled()) {
            return column.isUsed() ? List.of(column) : List.of();
        }
        Sample rows = evidence.rows();
        Stream<Column> byWords = Stream.concat(
                        TierColumns.priceAt(column)
                                .filter(tier -> kind.allows(tier.role())
                                        && rows.any(column, cell -> Sample.number(cell) % 1 > 0))
                                .stream(),
                        HeaderRules.claims(column, kind).stream())
                .filter(this::fits);
        // "Supplier / Brand" is either.
        Stream<Column> either = Stream.of(column.header().split("/", -1))
                .filter(part -> column.header().contains("/") && rows.shape(column) == Sample.Shape.WORDS)
                .map(part -> Column.of(0, part).role())
                .filter(role -> role.equals(Role.ITEM) || role.equals(Role.SUPPLIER))
                .map(role -> column.as(role, Column.Basis.VAGUE, 0));
        byWords = Stream.concat(byWords, either);
        return Stream.concat(telling(column).stream(), Stream.concat(byWords, byValues(column)))
                .filter(claim -> kind.allows(claim.role()))
                .toList();
    }

    /** Values that say more than any header. */
    private Optional<Column> telling(Column column) {
        Sample rows = evidence.rows();
        Role role = null;
        if (rows.shape(column) != Sample.Shape.WORDS || column.has(Sense.NOTE, Sense.ITEM, Sense.NAME)) {
            return Optional.empty();
        }
        if (rows.any(column, cell -> CurrencySigns.isKnown(cell.text())) && rows.all(column, Claims::isCurrency)) {
            role = Role.CURRENCY;
        } else if (column.has(Sense.DISCOUNT)
                && rows.any(column, cell -> Field.DISCOUNT.choices().contains(Lexicon.choice(cell.text())))) {
            role = Role.of(Field.DISCOUNT);
        } else if (kind == SheetKind.HISTORY
                && rows.any(column, cell -> Cue.GOODS_OUT.is(cell.text()))
                && rows.nearlyAll(
                        column,
                        cell -> Stream.of(Cue.GOODS_OUT, Cue.GOODS_IN, Cue.GOODS_BACK)
                                .anyMatch(cue -> cue.is(cell.text())))) {
            role = Role.MOVEMENT;
        } else if (rows.any(column, cell -> Sense.BUYING.isIn(cell.text()))
                && rows.any(column, cell -> isOfSelling(cell.text()))
                && rows.all(column, cell -> Sense.BUYING.isIn(cell.text()) != isOfSelling(cell.text()))) {
            // "Standard Buying" among "Standard Selling".
            role = Role.ACTIVE;
        }
        return Optional.ofNullable(role).map(its -> column.as(its, Column.Basis.WORDS, 1));
    }

    private Stream<Column> byValues(Column column) {
        Sample rows = evidence.rows();
        List<Role> roles = new ArrayList<>();
        if (kind == SheetKind.ORDERS
                && column.has(Sense.RECEIVED)
                && !column.has(Sense.DUE)
                && rows.all(
                        column, cell -> Sample.hasDate(cell) || (!cell.startsWithDigit() && Sample.isYesOrNo(cell)))) {
            // "Arrived?" says yes, or on which day.
            return Stream.of(column.as(Role.ORDER_STATE, Column.Basis.VAGUE, 0));
        }
        boolean mayBeCodes = column.wording().senses().equals(Set.of(Sense.ITEM))
                || (rows.shape(column) == Sample.Shape.CODES
                        && column.wording().hasOnly(Sense.UNKNOWN, Sense.CODE, Sense.NUMBER, Sense.VARIANT)
                        && (column.index() == 0 || column.isCode()));
        if (mayBeCodes && evidence.questions().namesByWords() && rows.all(column, Sample::isCode)) {
            roles.add(Role.CODE);
        }
        switch (rows.shape(column)) {
            case WORDS, CODES -> {
                if (column.wording().hasOnly(Sense.UNKNOWN, Sense.FROM)
                        && rows.nearlyAll(column, cell -> evidence.namesFirm(cell.text()))) {
                    roles.add(Role.SUPPLIER);
                }
                if (column.has(Sense.PACK)
                        && column.wording().hasOnly(Sense.PACK, Sense.SIZE, Sense.QUANTITY)
                        && !rows.any(column, cell -> cell.text().matches(".*\\d.*"))) {
                    roles.add(Role.UNIT);
                }
                if (column.has(Sense.VARIANT, Sense.SIZE)
                        && rows.all(column, cell -> isSizedPack(Packing.of(cell.text())))) {
                    roles.add(Role.PACK_SIZE);
                }
                if (kind == SheetKind.STOCK
                        && (column.has(Sense.FEATURE, Sense.VARIETY)
                                || (column.has(Sense.SIZE) && column.has(Sense.UNKNOWN)))) {
                    roles.add(Role.VARIANT);
                }
                if (column.has(Sense.DUE, Sense.AVAILABLE, Sense.SURCHARGE)
                        && rows.any(column, RawCell::startsWithDigit)
                        && rows.all(column, Claims::isDuration)) {
                    roles.add(Role.LEAD_TIME);
                }
                if (column.has(Sense.UNIT, Sense.BASIS) && rows.all(column, cell -> isPeriod(column, cell))) {
                    roles.add(Role.PERIOD);
                }
                if (kind == SheetKind.HISTORY
                        && column.has(Sense.STATUS)
                        && rows.any(column, cell -> Cue.CALLED_OFF.is(cell.text()))) {
                    roles.add(Role.ORDER_STATE);
                }
                if (!column.has(Sense.NOTE, Sense.CUSTOMER, Sense.DOCUMENT)
                        && rows.any(column, cell -> cell.text().chars().anyMatch(Character::isLetter))
                        && !rows.all(column, Sample::isYesOrNo)) {
                    roles.add(Role.ITEM);
                }
            }
            case DATES -> {
                if (!column.has(
                        Sense.VALID,
                        Sense.EFFECTIVE,
                        Sense.EXPIRY,
                        Sense.BATCH,
                        Sense.FROM,
                        Sense.TO,
                        Sense.LAST,
                        Sense.NEW,
                        Sense.ON_HAND,
                        Sense.STATISTIC,
                        Sense.FEATURE)) {
                    roles.add(
                            kind == SheetKind.ORDERS
                                    ? Role.ORDER_DATE
                                    : kind == SheetKind.HISTORY ? Role.PERIOD : Role.IGNORED);
                }
            }
            default -> {}
        }
        // Of several texts, the item's name is the one without a known sense, and then the one that differs most.
        int rank = BY_VALUES
                + (column.wording().hasOnly(Sense.UNKNOWN) || rows.isKey(column) ? 0 : BY_VALUES)
                - (int) (10 * rows.distinct(column) / Math.max(1, rows.rows().size()));
        return roles.stream()
                .filter(role -> !role.equals(Role.IGNORED))
                .map(role -> column.as(role, Column.Basis.GUESS, rank));
    }

    /** Whether the values are of the role's kind. Where the words are sure, a wrong value is rather a fault of its cell. */
    private boolean fits(Column claim) {
        Sample rows = evidence.rows();
        Sample.Shape shape = rows.shape(claim);
        if ((claim.is(Role.UNIT) && shape == Sample.Shape.NUMBERS)
                || (claim.has(Sense.BREAK, Sense.PRICE_BREAK) && rows.any(claim, Sample::hasBreaks))) {
            return false;
        }
        if (claim.is(Role.SUPPLIER)
                && claim.wording().tag() == 0
                && shape == Sample.Shape.NUMBERS
                && rows.all(claim, Sample::hasCents)) {
            return false;
        }
        if (claim.role().isNumeric() && claim.role().dimension().isCount() && countsNothing(claim)) {
            return false;
        }
        if (claim.basis() == Column.Basis.WORDS) {
            // "In stock" may hold yes or no, "Pack size" "Bottle", and "Price list" a list's name.
            boolean needsDigits =
                    List.of(Role.STOCK, Role.ON_ORDER, Role.PACK_SIZE).contains(claim.role())
                            || (claim.role().isNumeric() && claim.has(Sense.LIST))
                            || (claim.is(Role.DEMAND) && claim.has(Sense.UNIT));
            return !needsDigits
                    || shape != Sample.Shape.WORDS
                    || rows.any(
                            claim,
                            cell -> cell.text().matches(".*\\d.*")
                                    || Packing.of(cell.text()).count() > 1);
        }
        if (claim.role().nature() == Role.Nature.DATE) {
            return rows.any(claim, Sample::hasDate)
                    || ((kind == SheetKind.ORDERS || claim.is(Role.DUE_DATE))
                            && rows.any(
                                    claim,
                                    cell -> !WrittenPeriod.days(cell.text(), evidence.today())
                                            .isEmpty()))
                    || (claim.has(Sense.DATE) && claim.basis() == Column.Basis.VAGUE && kind == SheetKind.ORDERS);
        }
        if (!claim.role().isNumeric()) {
            return shape != Sample.Shape.EMPTY
                    && (claim.is(Role.PERIOD) || shape != Sample.Shape.DATES)
                    && !(claim.is(Role.SUPPLIER) && shape == Sample.Shape.NUMBERS);
        }
        return shape != Sample.Shape.DATES
                && !(claim.role().dimension().isCount() && isMoney(claim))
                && rows.nearlyAll(claim, cell -> isAmount(claim, cell));
    }

    /** "In stock?" with 1 for yes, "Required" with dates, and "Item used" with names. */
    private boolean countsNothing(Column claim) {
        Sample rows = evidence.rows();
        return switch (rows.shape(claim)) {
            case NUMBERS ->
                claim.header().endsWith("?")
                        && rows.all(claim, cell -> cell.text().matches("[01]"));
            case DATES -> rows.rows().size() > 1 && !claim.is(Field.FROM) && !claim.is(Role.PACK_SIZE);
            default ->
                claim.has(Sense.ITEM)
                        && claim.has(Sense.USE, Sense.SOLD, Sense.ORDERED)
                        && rows.all(claim, cell -> !cell.startsWithDigit());
        };
    }

    /** Cents show money, under a header such as "Sales" or "Now" that could name a count as well. */
    private boolean isMoney(Column claim) {
        Sample rows = evidence.rows();
        if (claim.has(Sense.QUANTITY, Sense.PIECES)) {
            return false;
        }
        boolean takings =
                claim.has(Sense.SOLD, Sense.AMOUNT) || (claim.has(Sense.OUTSTANDING) && kind == SheetKind.ORDERS);
        return takings
                ? rows.any(
                        claim,
                        cell -> Sample.hasCents(cell)
                                || (Sample.number(cell) % 1 > 0 && !claim.has(Sense.AVERAGE, Sense.RECURRING)))
                : claim.wording().hasOnly(Sense.CURRENT) && rows.all(claim, Sample::hasCents);
    }

    private static boolean isAmount(Column claim, RawCell cell) {
        double number = Sample.number(cell);
        if (Double.isNaN(number)) {
            return (cell.startsWithDigit() && Packing.of(cell.text()).isKnown())
                    || (claim.is(Role.LEAD_TIME) && cell.startsWithDigit())
                    || (claim.is(Role.FROM) && Quantities.startOf(cell.text()).isPresent())
                    || (claim.is(Role.PACK_SIZE) && Packing.of(cell.text()).isKnown());
        }

        return Math.abs(number) < ABSURD
                && !Sample.isPercentage(cell)
                && !(Sample.isMoney(cell) && claim.role().dimension().isCount());
    }

    /** "3-5 days", "Next day". */
    private static boolean isDuration(RawCell cell) {
        Unit unit = Unit.of(Word.split(Texts.excerpt(cell.text())));
        return Cue.AT_ONCE.is(cell.text())
                || Cue.NEXT_DAY.is(cell.text())
                || (cell.startsWithDigit() && unit.isTimed() && unit.unknown().isEmpty());
    }

    private static boolean isOfSelling(String text) {
        return Wording.of(text).has(Sense.SELLING, Sense.SOLD);
    }

    private static boolean isCurrency(RawCell cell) {
        return CurrencySigns.isKnown(cell.text())
                || (cell.text().matches("[A-Z]{3}")
                        && WrittenNumber.of("1 " + cell.text()).isPresent());
    }

    private static boolean isSizedPack(Packing packing) {
        return packing.isKnown()
                && packing.isContainer()
                && packing.count() > 1
                && !packing.isMeasured()
                && !packing.written().matches(".*\\d ?[x×*].*");
    }

    /** Labour is bought by the hour, so a bare "hour" or "day" under "Unit" is no period of the demand. */
    private static boolean isPeriod(Column column, RawCell cell) {
        Unit unit = Unit.of(Word.split(Texts.excerpt(cell.text())));
        return unit.isTimed()
                && unit.unknown().isEmpty()
                && (column.has(Sense.BASIS) || unit.timesAYear() < 100 || Cue.PER.isIn(cell.text()));
    }
}
