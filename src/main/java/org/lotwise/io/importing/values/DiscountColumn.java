package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Takes the discounts of one column off prices. */
public final class DiscountColumn {
    private static final Pattern CHINESE_TENTHS = Pattern.compile("(\\d)[.]?(\\d?) ?折");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** From here on a Chinese "discount" is as likely to be the share that is paid. */
    private static final double HALF = 50;

    private final SheetContext context;
    private final Column column;

    /** How a bare number is meant; null if that has to be asked. */
    private final @Nullable Kind bare;

    private final @Nullable Kind answer;

    /** What a discount's number is: 10 for ten per cent, 0.1 for the same, 0.9 for what is paid, or money. */
    private enum Kind {
        PERCENT,
        FRACTION,
        FACTOR,
        AMOUNT
    }

    public DiscountColumn(SheetContext context, Column column, Column price, Sample rows) {
        this.context = context;
        this.column = column;
        answer = context.questions().answer(Topic.DISCOUNTS, "", Kind.class).orElse(null);
        bare = answer == null ? judge(column, price, rows) : answer;
    }

    public boolean isEmpty(RawRow row) {
        RawCell cell = row.cell(column.index());
        return cell.isEmpty()
                || Sample.isNoOffer(cell)
                || (!cell.startsWithDigit() && cell.text().matches("(?i)nett?o?|净价"));
    }

    /** The price after the row's discount. */
    public String net(RawRow row, String price) {
        RawCell cell = row.cell(column.index());
        Supplier<String> place = () -> context.place(row.number(), column);
        if (price.isEmpty() || isEmpty(row) || !context.isSound(cell, place)) {
            return price;
        }
        BigDecimal list = new BigDecimal(price);
        BigDecimal net = list;
        // "10+5" is 10% off, and 5% off what is left.
        for (String step : cell.kind() == RawCell.Kind.TEXT
                ? cell.text().split("(?<=[\\d%]) ?\\+ ?", -1)
                : new String[] {cell.text()}) {
            net = step(cell, step, net, place);
        }
        if (net.signum() < 0 && list.signum() >= 0) {
            context.messages().fault(place.get(), "sheet.discountTooLarge", Texts.excerpt(cell.text()), price);
            return price;
        }
        String result = NumberColumn.plain(net);
        if (net.compareTo(list) != 0) {
            context.messages()
                    .noteOnRow(
                            context.part().source(),
                            row.number(),
                            "sheet.discounted",
                            () -> List.of(
                                    UnitQuestions.money(list.doubleValue()),
                                    column.label(),
                                    UnitQuestions.money(Row.parse(result))));
        }
        return result;
    }

    private BigDecimal step(RawCell cell, String text, BigDecimal price, Supplier<String> place) {
        Matcher tenths = CHINESE_TENTHS.matcher(cell.unit().equals("折") ? text + "折" : text);
        if (tenths.matches()) {
            return price.multiply(new BigDecimal("0." + tenths.group(1) + tenths.group(2)));
        }
        WrittenNumber number = cell.kind() == RawCell.Kind.DATE
                ? null
                : WrittenNumber.of(text.replaceFirst("(?i) ?off$", "")).orElse(null);
        if (number == null) {
            context.messages().fault(place.get(), "sheet.badDiscount", Texts.excerpt(cell.text()));
            return price;
        }
        // A discount is often written as what it does to the price: -10%.
        BigDecimal value = (cell.kind() == RawCell.Kind.TEXT
                        ? context.style().value(number, text, false, place)
                        : new BigDecimal(text))
                .abs();
        boolean fraction = number.percent() || cell.kind() == RawCell.Kind.PERCENT;
        String currency = number.currency() + cell.currency();
        context.seeCurrency(currency, place);
        Kind kind = !currency.isEmpty()
                ? Kind.AMOUNT
                : fraction ? Kind.FRACTION : cell.unit().equals("%") ? Kind.PERCENT : bare;
        boolean chinese = column.header().contains("折")
                && (kind == Kind.FRACTION || kind == Kind.PERCENT)
                && value.doubleValue() * (kind == Kind.FRACTION ? 100 : 1) >= HALF;
        if (value.signum() == 0) {
            return price;
        }
        if (kind == null || (chinese && answer == null)) {
            context.questions().ask(Topic.DISCOUNTS, () -> question(place.get(), cell, value, price, fraction));
            return price;
        }
        return applied(answer == Kind.FACTOR && currency.isEmpty() ? Kind.FACTOR : kind, value, price);
    }

    private static BigDecimal applied(Kind kind, BigDecimal value, BigDecimal price) {
        return switch (kind) {
            case AMOUNT -> price.subtract(value);
            case FRACTION -> price.multiply(BigDecimal.ONE.subtract(value));
            case FACTOR ->
                price.multiply(
                        value.compareTo(BigDecimal.ONE) <= 0
                                ? value
                                : value.movePointLeft(value.compareTo(BigDecimal.TEN) <= 0 ? 1 : 2));
            case PERCENT -> price.multiply(HUNDRED.subtract(value)).movePointLeft(2);
        };
    }

    private Question question(String place, RawCell cell, BigDecimal value, BigDecimal price, boolean fraction) {
        boolean share = value.compareTo(BigDecimal.ONE) <= 0;
        List<Question.Answer> answers = Stream.of(Kind.values())
                .filter(kind -> switch (kind) {
                    case FRACTION -> share;
                    case FACTOR -> share || column.header().contains("折");
                    default -> !fraction;
                })
                .filter(kind -> applied(kind, value, price).signum() >= 0)
                .map(kind -> Topic.DISCOUNTS.answer(
                        kind,
                        UnitQuestions.money(price.doubleValue()),
                        UnitQuestions.money(applied(kind, value, price).doubleValue())))
                .toList();
        return new Question(place, Texts.get("ask.discounts", Texts.excerpt(cell.text())), answers, "");
    }

    private static @Nullable Kind judge(Column column, Column price, Sample rows) {
        if (!column.unit().currency().isEmpty() || column.has(Sense.AMOUNT, Sense.VALUE)) {
            return Kind.AMOUNT;
        }
        List<RawRow> bare = rows.rows().stream()
                .filter(row -> !Sample.isPercentage(row.cell(column.index()))
                        && Math.abs(Sample.number(row.cell(column.index()))) > 0)
                .toList();
        Predicate<RawRow> whole = row -> Math.abs(Sample.number(row.cell(column.index()))) >= 1;
        if (!bare.isEmpty() && bare.stream().noneMatch(whole)) {
            return null;
        }
        // An amount off cannot be more than the price.
        boolean percent = column.unit().percent()
                || column.has(Sense.RATE)
                || column.isChosen()
                || rows.any(
                        column, cell -> Sample.isPercentage(cell) || cell.text().matches("\\d+ ?\\+.+"))
                || bare.stream()
                        .anyMatch(row ->
                                Sample.number(row.cell(column.index())) >= Sample.number(row.cell(price.index())));
        return percent && (column.unit().percent() || !column.header().contains("折")) ? Kind.PERCENT : null;
    }
}
