package org.lotwise.io.importing.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.FirstRows;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.RawCell;
import org.lotwise.io.table.RawRow;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** Takes the discounts of one column off prices. */
final class DiscountColumn {
    private static final Pattern CHINESE_TENTHS = Pattern.compile("(\\d)[.]?(\\d?) ?折");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** From here on a Chinese "discount" is as likely to be the share that is paid. */
    private static final double HALF = 50;

    private final SheetContext context;
    private final Column column;

    /** How a bare number is meant: a value of {@link Topic#DISCOUNTS}, or "" if that has to be asked. */
    private final String bare;

    DiscountColumn(SheetContext context, Column column, Column price, FirstRows rows) {
        this.context = context;
        this.column = column;
        String answer = context.questions().answer(Topic.DISCOUNTS);
        bare = answer.isEmpty() ? judge(column, price, rows) : answer;
    }

    boolean isEmpty(RawRow row) {
        RawCell cell = row.cell(column.index());
        return cell.isEmpty()
                || FirstRows.isNoOffer(cell)
                || Vocabulary.says("no-discount", cell.startsWithDigit() ? "" : cell.text());
    }

    /** The price after the row's discount. */
    String net(RawRow row, String price) {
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
        String kind = !currency.isEmpty()
                ? "amount"
                : fraction ? "fraction" : cell.unit().equals("%") ? "percent" : bare;
        boolean chinese = column.header().contains("折")
                && kind.matches("fraction|percent")
                && value.doubleValue() * (kind.equals("fraction") ? 100 : 1) >= HALF;
        String answer = context.questions().answer(Topic.DISCOUNTS);
        if (value.signum() == 0) {
            return price;
        }
        if (kind.isEmpty() || (chinese && answer.isEmpty())) {
            context.questions().ask(Topic.DISCOUNTS, () -> question(place.get(), cell, value, price, fraction));
            return price;
        }
        return applied(answer.equals("factor") && currency.isEmpty() ? answer : kind, value, price);
    }

    private static BigDecimal applied(String kind, BigDecimal value, BigDecimal price) {
        return switch (kind) {
            case "amount" -> price.subtract(value);
            case "fraction" -> price.multiply(BigDecimal.ONE.subtract(value));
            case "factor" ->
                price.multiply(
                        value.compareTo(BigDecimal.ONE) <= 0
                                ? value
                                : value.movePointLeft(value.compareTo(BigDecimal.TEN) <= 0 ? 1 : 2));
            default -> price.multiply(HUNDRED.subtract(value)).movePointLeft(2);
        };
    }

    private Question question(String place, RawCell cell, BigDecimal value, BigDecimal price, boolean fraction) {
        boolean share = value.compareTo(BigDecimal.ONE) <= 0;
        List<Question.Answer> answers = Stream.of("percent", "fraction", "factor", "amount")
                .filter(kind -> switch (kind) {
                    case "fraction" -> share;
                    case "factor" -> share || column.header().contains("折");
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

    private static String judge(Column column, Column price, FirstRows rows) {
        if (!column.unit().currency().isEmpty() || column.mentions("money-off")) {
            return "amount";
        }
        List<RawRow> bare = rows.rows().stream()
                .filter(row -> !FirstRows.isPercentage(row.cell(column.index()))
                        && Math.abs(FirstRows.number(row.cell(column.index()))) > 0)
                .toList();
        Predicate<RawRow> whole = row -> Math.abs(FirstRows.number(row.cell(column.index()))) >= 1;
        if (!bare.isEmpty() && bare.stream().noneMatch(whole)) {
            return "";
        }
        // An amount off cannot be more than the price.
        boolean percent = column.unit().percent()
                || column.rank() <= 1
                || rows.any(column, FirstRows::isPercentage)
                || bare.stream()
                        .anyMatch(row -> FirstRows.number(row.cell(column.index()))
                                >= FirstRows.number(row.cell(price.index())));
        return percent && (column.unit().percent() || !column.header().contains("折")) ? "percent" : "";
    }
}
