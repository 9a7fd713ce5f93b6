package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.importing.words.Quantities;
import org.lotwise.io.importing.words.Unit;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.FieldSpec;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Reads the cells of one column of numbers into the model's units. */
public final class NumberColumn {
    private static final int MOST_REMEMBERED = 256;
    private static final int LONGEST = 64;
    private static final MathContext WITHOUT_NOISE = new MathContext(14);
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—/]+|n/?a|n\\.a\\.|none|null|无");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d)\\s*([\\p{L}\\p{Sc}%/].*)");

    private static final Pattern PER = Pattern.compile(
            "(?i)[/每]|\\b(?:per|pro|je|par|por|a|p\\.a|la|le|el|pcm|\\w+(?:ly|lich|uel|uelle|ual|anal|ile|aire))\\b");

    /** The trade writes C for a hundred and M for a thousand, but m is also a metre. */
    private static final Pattern ROMAN = Pattern.compile("/ ?[CM]$");

    private static final Pattern ROUGHLY = Pattern.compile(
            "(?iu)^(?:(?:approx\\.?|about|ca\\.?|up to|within|env\\.?|aprox\\.?|[~约]) ?)?(?:\\d{1,3} ?(?:[-–—~至到]|to|bis|[aà]) ?(?=\\d{1,3}(?![\\d./-])))?");

    private final Column column;
    private final Dimension dimension;
    private final SheetContext context;
    private final boolean mayBeStruckOut;
    // Most values repeat down a column. Remembering them saves reading them again, and keeping them many times.
    private final Remembered[] remembered = new Remembered[MOST_REMEMBERED];

    private record Remembered(RawCell cell, Value value) {}

    /**
     * A cell's value.
     *
     * @param text as a draft holds it; "" for none
     * @param percent whether it was a percentage
     * @param unit the one that it was written in; only its measure has not been converted
     */
    public record Value(String text, boolean percent, Unit unit) {
        public static final Value NONE = new Value("", false, Unit.NONE);

        /** The value times a factor, as a draft holds it. */
        public String times(double factor) {
            return factor == 1 || text.isEmpty()
                    ? text
                    : plain(new BigDecimal(text).multiply(BigDecimal.valueOf(factor), WITHOUT_NOISE));
        }
    }

    public static String plain(double number) {
        return Double.isFinite(number) ? plain(BigDecimal.valueOf(number)) : String.valueOf(number);
    }

    public static String plain(BigDecimal number) {
        return number.round(WITHOUT_NOISE).stripTrailingZeros().toPlainString();
    }

    /** In a wide price list a dash stands for a break that is not offered. */
    public NumberColumn(Column column, boolean wide, SheetContext context) {
        this.column = column;
        this.context = context;
        dimension = column.role().dimension();
        Field field = column.role().field();
        mayBeStruckOut = wide
                || column.role().nature() == Role.Nature.QUANTITY
                || (field != null && field.spec().presence() == FieldSpec.Presence.OPTIONAL);
    }

    public Column column() {
        return column;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The value in a row; none if the cell is empty, and after a fault. */
    public Value read(RawRow row) {
        RawCell cell = row.cell(column.index());
        if (cell.isEmpty()) {
            return Value.NONE;
        }
        int slot = Math.floorMod(cell.text().hashCode(), MOST_REMEMBERED);
        Remembered last = remembered[slot];
        if (last != null
                && last.cell().text().equals(cell.text())
                && last.cell().kind() == cell.kind()
                && last.cell().currency().equals(cell.currency())
                && last.cell().unit().equals(cell.unit())) {
            return last.value();
        }
        Supplier<String> place = () -> context.place(row.number(), column);
        Value value = context.isSound(cell, place) ? parse(cell, place) : Value.NONE;
        if (!value.text().isEmpty()) {
            remembered[slot] = new Remembered(cell, value);
        }
        return value;
    }

    private Value parse(RawCell cell, Supplier<String> place) {
        String text = cell.text();
        if (cell.kind() == RawCell.Kind.DATE) {
            return fault(place, "sheet.dateCell", text);
        }
        if (cell.kind() != RawCell.Kind.TEXT) {
            if (dimension.isMoney()) {
                context.seeCurrency(cell.currency(), place);
            }
            return shownUnit(cell, place)
                    .map(unit -> convert(new BigDecimal(text), cell.kind() == RawCell.Kind.PERCENT, unit, text, place))
                    .orElseGet(() -> fault(place, "sheet.badFormatUnit", cell.unit()));
        }
        Optional<WrittenNumber> plain = WrittenNumber.of(text);
        if (plain.isPresent()) {
            return written(plain.get(), null, column.unit(), text, place);
        }
        if ((mayBeStruckOut && NOTHING.matcher(text).matches())
                || ((mayBeStruckOut || column.role().isPrice())
                        && Sample.isNoOffer(cell)
                        && !column.is(Field.LEAD_TIME))) {
            return Value.NONE;
        }
        if (column.is(Field.LEAD_TIME) && (Cue.AT_ONCE.is(text) || Cue.NEXT_DAY.is(text))) {
            return new Value(Cue.AT_ONCE.is(text) ? "0" : "1", false, Unit.NONE);
        }
        return (text.length() > LONGEST ? Optional.<Value>empty() : withWords(simplified(text), place))
                .orElseGet(
                        () -> fault(place, dimension == Dimension.RATE ? "model.notARate" : "model.notANumber", text));
    }

    /** The unit of a number whose format may show one. Empty if the format's words count something and are not understood. */
    private Optional<Unit> shownUnit(RawCell cell, Supplier<String> place) {
        if (cell.unit().isEmpty()) {
            return Optional.of(column.unit());
        }
        Unit own = Unit.of(Word.split(cell.unit())).meantFor(dimension);
        boolean per = PER.matcher(cell.unit()).find();
        // "3 days" says how long, and only "3 a day" how often.
        if (!own.unknown().isEmpty()
                || (own.number() != 0
                        && !(column.role().isPrice() && own.measure().isContainer()))
                || ROMAN.matcher(cell.unit()).find()
                || !own.suits(dimension)
                || (own.isTimed() && dimension != Dimension.DAYS && !per)) {
            return per ? Optional.empty() : Optional.of(column.unit());
        }
        context.seeCurrency(own.currency(), place);
        Unit unit = own.over(column.unit());
        if (unit.factor(dimension) != column.unit().factor(dimension)) {
            context.messages()
                    .noteOnce(
                            place.get(),
                            context.part().source() + column.index(),
                            "sheet.formatUnit",
                            cell.unit(),
                            unit.factor(dimension));
        }
        return Optional.of(unit);
    }

    /** Of a lead time such as "2-3 weeks" the longer end counts, or the plan would run out of stock. */
    private String simplified(String text) {
        if (column.is(Field.LEAD_TIME)) {
            return ROUGHLY.matcher(text).replaceFirst("");
        }
        return dimension.isCount() ? Quantities.inFull(text) : text;
    }

    /** A range of quantities, or a number with its unit. */
    private Optional<Value> withWords(String text, Supplier<String> place) {
        Quantities.Start range =
                dimension == Dimension.UNITS ? Quantities.startOf(text).orElse(null) : null;
        Matcher parts = WITH_UNIT.matcher(text);
        if (range == null && !parts.matches()) {
            return WrittenNumber.of(text).map(number -> written(number, null, column.unit(), text, place));
        }
        Unit own = Unit.of(Word.split(range == null ? parts.group(2) : range.rest()))
                .meantFor(dimension);
        boolean understood = own.unknown().isEmpty()
                && (own.number() == 0
                        || (column.role().isPrice() && own.measure().isContainer()))
                && own.suits(dimension)
                && (own.per() == 1 || !dimension.isCount());
        return WrittenNumber.of(range == null ? parts.group(1) : range.number())
                .filter(number -> understood && (range == null || own.scale() == 1))
                .map(number -> {
                    context.seeCurrency(own.currency(), place);
                    WrittenNumber meant = own.percent()
                            ? WrittenNumber.of(parts.group(1) + "%").orElse(number)
                            : number;
                    return written(meant, range, own.over(column.unit()), text, place);
                });
    }

    private Value written(
            WrittenNumber number, Quantities.@Nullable Start range, Unit unit, String text, Supplier<String> place) {
        if (!number.currency().isEmpty() && !dimension.isMoney()) {
            return fault(place, "sheet.notMoney", text);
        }
        context.seeCurrency(number.currency(), place);
        BigDecimal value = context.style().value(number, text, dimension.isCount(), place);
        return convert(range == null ? value : range.first(value), number.percent(), unit, text, place);
    }

    private Value convert(BigDecimal number, boolean isFraction, Unit unit, String text, Supplier<String> place) {
        boolean takesPercent =
                dimension == Dimension.RATE || dimension == Dimension.FACTOR || column.is(Field.HOLDING_COST);
        if (isFraction && !takesPercent) {
            return fault(place, "sheet.notPercent", text);
        }
        double factor = unit.factor(isFraction && dimension.isMoney() ? Dimension.RATE : dimension);
        if (unit.percent() && !isFraction && takesPercent) {
            if (factor == 1 && number.signum() > 0 && number.compareTo(BigDecimal.ONE) < 0) {
                context.messages().fault(place.get(), "sheet.percentOrFraction", number, number.movePointRight(2));
                return Value.NONE;
            }
            factor /= 100;
        }
        BigDecimal value = factor == 1 ? number : number.multiply(BigDecimal.valueOf(factor), WITHOUT_NOISE);
        if (unit.isInWorkingDays() && dimension == Dimension.DAYS) {
            value = value.setScale(0, RoundingMode.CEILING);
        }
        return new Value(value.stripTrailingZeros().toPlainString(), isFraction, unit);
    }

    private Value fault(Supplier<String> place, String key, String text) {
        context.messages().fault(place.get(), key, Texts.excerpt(text));
        return Value.NONE;
    }
}
