package org.lotwise.io.importing.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** Asks about an unused column whose header may be the quantity that its prices start at. */
final class TierHeaders {
    private final TableFacts table;
    private final Sample rows;

    TierHeaders(TableFacts table) {
        this.table = table;
        rows = table.rows();
    }

    /** A header that a spreadsheet made a date of, over amounts, in a table that has no other price or has tiers. */
    boolean isTier(Column column) {
        Layout layout = table.layout();
        boolean amongTiers = layout.has(Role.PRICE_AT)
                && Character.isDigit(
                        column.header().isEmpty() ? ' ' : column.header().charAt(0));
        // "Vanaf 100" is a tier in any language, where the table has other such headers or no price.
        long numbered = layout.columns().stream()
                .filter(other -> !other.isUsed() && hasQuantity(other))
                .count();
        if (hasQuantity(column)
                && rows.isNumeric(column)
                && !layout.has(Role.MONTH_DEMAND)
                && (layout.has(Role.PRICE_AT)
                        || (numbered > 1
                                && (layout.hasPrices() || layout.has(Role.SUPPLIER) || !layout.describesItems())))) {
            return true;
        }
        return (amongTiers || CalendarSpan.ofHeader(column.header()).isPresent())
                && rows.isNumeric(column)
                && !layout.has(Role.MONTH_DEMAND)
                && (layout.has(Role.PRICE_AT)
                        || (!layout.hasPrices() && (layout.has(Role.SUPPLIER) || !layout.describesItems())));
    }

    private static boolean hasQuantity(Column column) {
        return column.header().matches("\\D*(?!(?:19|20)\\d\\d)(?:\\d\\d|\\d{2,6}[049])\\D*")
                && Bearing.of(column) != Bearing.HARMLESS
                && Bearing.of(column) != Bearing.NONE
                && !column.has(Sense.DISCOUNT)
                && !column.has(Sense.DEMAND, Sense.USE);
    }

    Question question(Column column) {
        String topic = Topic.TIER.about(RawRow.letter(column.index()));
        List<Question.Answer> answers = new ArrayList<>();
        CalendarSpan.ofHeader(column.header()).ifPresent(span -> {
            // 1-9 becomes a day and a month, in either order, and 10-49 a month and a year.
            int day = WrittenDate.readings(column.header()).stream()
                    .mapToInt(LocalDate::getDayOfMonth)
                    .findFirst()
                    .orElseGet(() -> column.header().matches("\\d{1,2}\\D.*")
                            ? Integer.parseInt(column.header().replaceFirst("\\D.*", ""))
                            : span.month());
            IntStream.of(Math.min(day, span.month()), span.month())
                    .distinct()
                    .forEach(from -> answers.add(
                            Question.Answer.on(topic, String.valueOf(from), Texts.get("ask.tier.from", from))));
            answers.add(table.as(column, Role.MONTH_DEMAND));
        });
        answers.add(table.as(column, Role.IGNORED));
        return new Question(
                table.context().place(table.header().row(), column),
                Texts.get("ask.tier", table.example(column)),
                answers,
                topic);
    }
}
