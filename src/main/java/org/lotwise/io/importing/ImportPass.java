package org.lotwise.io.importing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.Loaded;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.gather.Gathered;
import org.lotwise.io.importing.gather.Hindsight;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.values.NumberStyle;
import org.lotwise.io.importing.values.SheetContext;
import org.lotwise.io.table.Messages;
import org.lotwise.io.table.SourceFile;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Places;
import org.lotwise.text.Texts;

/** One reading of all the files of an import. */
final class ImportPass {
    /** A sheet for each supplier, twice over. */
    private static final int MOST_TABLES = 2_000;

    private static final int ROWS_A_REPORT = 10_000;

    private final List<Input> inputs;
    private final Choices choices;
    private final Messages messages = new Messages();
    private final Gathered gathered;
    private final List<TableReader> tables = new ArrayList<>();
    private final List<Input> learnt = new ArrayList<>();
    private boolean ambiguous;
    private boolean refused;
    private long rowsRead;

    /** A file, and its decimal mark if that is known. */
    record Input(String name, SourceFile file, NumberStyle.@Nullable Mark mark) {}

    ImportPass(Draft open, List<Input> inputs, Choices choices, Hindsight known) {
        this.inputs = inputs;
        this.choices = choices;
        gathered = new Gathered(open, known, new Questions(choices.answers()), choices.today(), messages);
    }

    void read() {
        for (Input input : inputs) {
            NumberStyle style = new NumberStyle(input.mark());
            try {
                read(input, style);
            } catch (InputException e) {
                messages.add(e);
                refused = true;
            }
            ambiguous |= style.isAmbiguous();
            learnt.add(
                    style.misread() && !refused
                            ? new Input(input.name(), input.file(), NumberStyle.Mark.COMMA)
                            : input);
        }
    }

    List<TableOutline> outlines() {
        return tables.stream().map(TableReader::outline).toList();
    }

    /** The inputs, each with the decimal mark that it should have been read with. */
    List<Input> learnt() {
        return learnt;
    }

    Hindsight hindsight() {
        return gathered.hindsight();
    }

    /** The outcome, before the values are reviewed. */
    Reading finish() {
        Loaded loaded = new Loaded(Draft.EMPTY, Places.IN_TABLES, messages.notes());
        try {
            if (!refused) {
                loaded = gathered.finish(inputs.stream().map(Input::name).collect(Collectors.joining(", ")));
            }
        } catch (InputException e) {
            messages.add(e);
        }
        Charset encoding = inputs.stream()
                .flatMap(input -> input.file().encoding().stream())
                .min(Comparator.comparing(StandardCharsets.UTF_8::equals))
                .orElse(null);
        return new Reading(outlines(), encoding, ambiguous, gathered.questions().open(), messages.faults(), loaded);
    }

    private void read(Input input, NumberStyle style) {
        int first = tables.size();
        int settings = gathered.settingsTaken();
        input.file()
                .read(
                        part -> {
                            style.separatedBy(part.separator());
                            return new TableFinder(
                                    new SheetContext(part, style, gathered, messages, choices.today(), this::countRow),
                                    choices,
                                    table -> {
                                        if (tables.size() == MOST_TABLES) {
                                            throw Messages.refusal(input.name(), "sheet.tooManyTables", MOST_TABLES);
                                        }
                                        tables.add(table);
                                    });
                        },
                        messages);
        style.report(input.name(), messages);
        List<TableOutline> its = outlines().subList(first, tables.size());
        boolean useful = gathered.settingsTaken() > settings
                || its.stream().anyMatch(table -> table.layout().lack().isEmpty());
        if (its.isEmpty() && !useful) {
            messages.fault(input.name(), "sheet.emptyFile");
        }
        for (TableOutline table : its) {
            table.layout().lack().filter(key -> !table.asked()).ifPresent(key -> reportLack(table, key, useful));
        }
    }

    /** A workbook may have sheets of notes beside its tables, but a file must not be of no use at all. */
    private void reportLack(TableOutline table, String key, boolean othersAreUseful) {
        String headers = Texts.excerpt(String.join(", ", table.header().texts()));
        // Prices by supplier are surely meant to be read.
        if (othersAreUseful && !(table.layout().hasPrices() && table.layout().has(Role.SUPPLIER))) {
            messages.note(table.place(), "sheet.tableSkipped", headers);
        } else {
            messages.fault(table.place(), key, headers);
        }
    }

    private void countRow() {
        if (++rowsRead % ROWS_A_REPORT == 0) {
            choices.progress().accept(rowsRead);
        }
    }
}
