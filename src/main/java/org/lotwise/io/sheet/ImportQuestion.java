package org.lotwise.io.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lotwise.api.Internal;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.question.Question;

/**
 * Something that an import cannot decide and that would change the plan. It is among the faults until it is answered.
 *
 * @param fault how the faults word it, with the options of the command line
 * @param numberTopic the topic under which any number answers it; "" if only its answers do
 */
@Internal
public record ImportQuestion(String place, String text, String fault, List<Answer> answers, String numberTopic) {
    /** An answer on offer, and the change to the options that gives it. */
    public record Answer(String label, UnaryOperator<ImportOptions> change) {}

    static ImportQuestion of(Question question) {
        return new ImportQuestion(
                question.place(),
                question.text(),
                question.message(),
                question.answers().stream().map(ImportQuestion::answer).toList(),
                question.numberTopic());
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
