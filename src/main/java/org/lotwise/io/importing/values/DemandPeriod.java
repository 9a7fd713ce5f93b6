package org.lotwise.io.importing.values;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.cost.Days;
import org.lotwise.io.importing.header.Column;
import org.lotwise.io.importing.header.Header;
import org.lotwise.io.importing.header.Layout;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.header.Unit;
import org.lotwise.io.importing.header.Vocabulary;
import org.lotwise.io.importing.header.Word;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/** Asks what time a demand is for, where a title or unknown words in its header suggest that it is no year. */
final class DemandPeriod {

    private DemandPeriod() {}

    /** What turns a demand without a period of its own into a year's; 1 while the question is open. */
    static double timesAYear(SheetContext context, Header header, Layout layout, List<String> titles) {
        Column demand = layout.find(Role.DEMAND).orElse(null);
        if (demand == null || demand.unit().isTimed() || layout.has(Role.PERIOD) || layout.isOwnList()) {
            return 1;
        }
        Optional<String> hint = !demand.unknownPer().isEmpty() || demand.mentions("part-year")
                ? Optional.of(demand.header())
                : titles.stream().filter(DemandPeriod::namesPeriod).findFirst();
        if (hint.isEmpty()) {
            return 1;
        }
        String answer = context.questions().answer(Topic.PERIOD);
        if (!answer.isEmpty()) {
            return answer.matches("\\d+") ? Days.PER_YEAR / Row.parse(answer) : timesAYear(answer);
        }
        context.questions()
                .ask(
                        Topic.PERIOD,
                        () -> new Question(
                                context.place(header.row(), demand),
                                Texts.get("ask.demandPeriod", Texts.excerpt(hint.get())),
                                Stream.of("year", "quarter", "month", "week")
                                        .map(period -> Topic.PERIOD.answer(period, 100 * timesAYear(period)))
                                        .toList(),
                                Topic.PERIOD.id()));
        return 1;
    }

    private static double timesAYear(String period) {
        return Unit.of(Word.split(period)).timesAYear();
    }

    /** "Monthly usage". Single letters are left out, since the d of "d'après" is no day. */
    private static boolean namesPeriod(String title) {
        List<Word> words = Word.split(Texts.excerpt(title)).stream()
                .filter(word -> !word.text().matches("[a-z]"))
                .toList();
        return Vocabulary.mentions("demand", title)
                && !Vocabulary.mentions("annual", title)
                && !title.matches(".*\\d[月日].*")
                && Unit.of(words).timesAYear() != 1;
    }
}
