package org.lotwise.io.importing.rows;

import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.io.importing.columns.Column;
import org.lotwise.io.importing.columns.Layout;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;

/** Doubts lead times that cannot be days. Some systems export them in seconds. */
final class LeadTimes {
    private static final double LONGEST_DAYS = 1_000;

    private enum Counted {
        SECONDS(86_400),
        MINUTES(1_440),
        HOURS(24),
        DAYS(1);

        private final double inADay;

        Counted(double inADay) {
            this.inADay = inADay;
        }
    }

    private LeadTimes() {}

    /** What turns a table's lead times into days; 1 while the question is open. */
    static double factor(SheetContext context, Layout layout, Sample rows) {
        Column lead = layout.find(Role.LEAD_TIME)
                .filter(column -> !column.unit().isTimed())
                .orElse(null);
        RawRow row = lead == null
                ? null
                : rows.rows().stream()
                        .filter(its -> Sample.number(its, lead) > LONGEST_DAYS)
                        .findFirst()
                        .orElse(null);
        if (lead == null || row == null) {
            return 1;
        }
        double value = Sample.number(row, lead);
        Optional<Counted> answer = context.questions().answer(Topic.LEAD, "", Counted.class);
        if (answer.isEmpty()) {
            context.questions()
                    .ask(
                            Topic.LEAD,
                            () -> new Question(
                                    context.place(row.number(), lead),
                                    Texts.get("ask.lead", value),
                                    Stream.of(Counted.values())
                                            .map(unit ->
                                                    Topic.LEAD.answer(unit, Numbers.rounded(value / unit.inADay, 1)))
                                            .toList(),
                                    ""));
        }
        return 1 / answer.orElse(Counted.DAYS).inADay;
    }
}
