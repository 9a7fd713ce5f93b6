package org.lotwise.io.importing.question;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.text.Texts;

/**
 * Something that a sheet leaves open and that would change the plan.
 *
 * @param numberTopic the topic under which any number answers it; "" if only its answers do
 */
public record Question(String place, String text, List<Answer> answers, String numberTopic) {
    /**
     * An answer on offer. It gives a column a meaning, or a topic a value.
     *
     * @param subject the topic, or what the column is called on the command line
     */
    public record Answer(String label, @Nullable ColumnKey column, String subject, String value) {
        public static Answer on(String topic, String value, String label) {
            return new Answer(label, null, topic, value);
        }

        String option() {
            return column == null
                    ? Question.option("--answer", subject, value)
                    : Question.option("--column", subject, value);
        }
    }

    /** The question with the options that answer it on the command line. */
    public String message() {
        Stream<String> number = numberTopic.isEmpty()
                ? Stream.of()
                : Stream.of(Texts.get("ask.option", Texts.get("ask.number"), option("--answer", numberTopic, "N")));
        String options = Stream.concat(
                        number,
                        answers.stream().map(answer -> Texts.get("ask.option", answer.label(), answer.option())))
                .collect(Collectors.joining("; "));
        return Texts.get("model.at", place, Texts.get("ask.withOptions", text, options));
    }

    private static String option(String name, String subject, String value) {
        String argument = subject + "=" + value;
        return name + " " + (argument.matches("[\\w=.:/-]+") ? argument : '"' + argument + '"');
    }
}
