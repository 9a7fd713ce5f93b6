package org.lotwise.io.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;

/**
 * Something that an import cannot decide and that would change the plan. It is among the faults until it is answered.
 *
 * @param fault how the faults word it, with the options of the command line
 * @param numberTopic the topic under which any number answers it; "" if only its answers do
 * @param field of the form that it is about; {@link Meaning#IGNORED} if it is about the whole sheet
 */
@Internal
public record ImportQuestion(
        String place, String text, String fault, List<Answer> answers, String numberTopic, Meaning field) {
    /** An answer on offer, and the change to the options that gives it. */
    public record Answer(String label, UnaryOperator<ImportOptions> change) {}

    static ImportQuestion of(Question question) {
        return new ImportQuestion(
                question.place(),
                question.text(),
                question.message(),
                question.answers().stream().map(ImportQuestion::answer).toList(),
                question.numberTopic(),
                new Meaning(field(question)));
    }

    /** That of its first answer. A question whose answers only leave a column out is about none. */
    private static Role field(Question question) {
        Question.Answer first = question.answers().get(0);
        if (first.column() != null) {
            Role role = Role.of(first.value()).orElseThrow();
            return role.equals(Role.PACK_PRICE) ? Role.PRICE : role.equals(Role.SITE_DEMAND) ? Role.DEMAND : role;
        }
        return switch (Topic.of(first.subject()).orElseThrow()) {
            case PACK, QUANTITIES -> Role.PACK_SIZE;
            case TIER, PER, DISCOUNTS, NOTES, PRICES_ON, COLUMNS -> Role.PRICE;
            case UNIT, SITES, PERIOD, DEMAND -> Role.DEMAND;
            case CODES, NAMES -> Role.CODE;
            case HEADINGS, SUPPLIER -> Role.SUPPLIER;
            case LEAD -> Role.LEAD_TIME;
            case SHEET, DATES -> Role.IGNORED;
        };
    }

    private static Answer answer(Question.Answer answer) {
        ColumnKey key = answer.column();
        return new Answer(
                answer.label(),
                options -> key == null
                        ? options.withAnswer(answer.subject(), answer.value())
                        : options.withColumn(
                                new ColumnRef(key.source(), key.headerRow(), key.index()),
                                Meaning.of(answer.value()).orElseThrow()));
    }
}
