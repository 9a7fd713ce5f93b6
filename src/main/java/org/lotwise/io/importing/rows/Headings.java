package org.lotwise.io.importing.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotwise.io.importing.columns.Sample;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.importing.words.Cue;
import org.lotwise.io.table.RawRow;
import org.lotwise.text.Texts;

/** Decides whether the headings among the rows of a price list name suppliers, or only groups of items. */
final class Headings {
    private final SheetContext context;
    private final boolean ofSuppliers;
    private final boolean open;
    private final Map<String, String> firstHeading = new HashMap<>();
    private String current;
    private String previous = "";

    /** The title is the line above the header, which may be the first heading. */
    Headings(SheetContext context, boolean possible, Sample rows, String title) {
        this.context = context;
        String answer = context.questions().answer(Topic.HEADINGS);

        // A firm's name in the last line is a footer.
        boolean named = IntStream.range(0, rows.rows().size() - 1)
                .anyMatch(i -> rows.rows().get(i).filledCount() == 1
                        && rows.rows().get(i + 1).filledCount() > 1
                        && namesSupplier(rows.rows().get(i).firstFilled().text()));
        ofSuppliers =
                possible && !rows.loneCells().isEmpty() && (answer.isEmpty() ? named : answer.equals("suppliers"));
        open = possible && answer.isEmpty() && !ofSuppliers;
        current = title;
    }

    void take(String heading) {
        previous = current;
        current = heading.replaceFirst("[:：]$", "");
    }

    /** The last heading was an item's name after all. */
    void undo() {
        current = previous;
    }

    /** The supplier of the rows that follow; "" if the headings name none. */
    String supplier() {
        return ofSuppliers ? current : "";
    }

    /** An item belongs to one group, but may be sold by several suppliers. */
    void see(RawRow row, String item) {
        if (ofSuppliers) {
            context.messages()
                    .noteOnce(context.place(row.number()), current, "sheet.supplierHeading", Texts.excerpt(current));
        }
        String first = open && !current.isEmpty() ? firstHeading.putIfAbsent(item, current) : null;
        if (first != null && !first.equals(current)) {
            String second = current;
            context.questions()
                    .ask(
                            Topic.HEADINGS,
                            () -> new Question(
                                    context.place(row.number()),
                                    Texts.get(
                                            "ask.headings",
                                            Texts.excerpt(item),
                                            Texts.excerpt(first),
                                            Texts.excerpt(second)),
                                    List.of(Topic.HEADINGS.answer("suppliers"), Topic.HEADINGS.answer("groups")),
                                    ""));
        }
    }

    private boolean namesSupplier(String text) {
        return context.gathered().isSupplier(text)
                || Cue.COMPANY.isIn(text)
                || text.matches(".* (?:S\\.?A|S\\.?L|N\\.?V|KG|Co|AB|A/?S|Oy)\\.?");
    }
}
