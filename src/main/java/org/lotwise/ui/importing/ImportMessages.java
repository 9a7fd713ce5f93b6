package org.lotwise.ui.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.importing.update.Change;
import org.lotwise.io.importing.update.Update;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.ImportQuestion;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;

/** Words the outcome of an import. */
final class ImportMessages {
    private static final int MOST_NAMED = 10;

    private ImportMessages() {}

    static String summary(GuidedImport read) {
        ImportPreview preview = read.preview();
        Draft draft = preview.loaded().draft();
        if (!preview.questions().isEmpty()) {
            return Texts.get("import.questions", preview.questions().size());
        }
        if (!preview.faults().isEmpty()) {
            return Texts.get("import.faults", preview.faults().size());
        }
        return read.update()
                .map(update -> Texts.get("import.changeCount", update.changes().size()))
                .orElse(Texts.get(
                        "import.found",
                        Texts.get(
                                "app.sizes",
                                draft.rows(Table.ITEMS).size(),
                                draft.rows(Table.SUPPLIERS).size(),
                                draft.rows(Table.BREAKS).size())));
    }

    /** Faults first, then what would be left out and other warnings, then notes, then what would still have to be entered. Questions stand in the form. */
    static List<String> all(GuidedImport read, boolean lacksSupplier) {
        ImportPreview preview = read.preview();
        Set<String> asked =
                preview.questions().stream().map(ImportQuestion::fault).collect(Collectors.toSet());
        Optional<Review> review =
                preview.faults().isEmpty() ? Optional.of(Review.of(read.outcome())) : Optional.empty();
        Stream<String> errors = Stream.concat(
                preview.faults().stream().filter(fault -> !asked.contains(fault)),
                lacksSupplier ? Stream.of(Texts.get("import.whose")) : Stream.empty());
        Stream<String> warnings = Stream.of(
                        read.update().stream().flatMap(update -> leftOut(update).stream()),
                        outranked(read).stream(),
                        review.stream()
                                .flatMap(its -> its.dataWarnings().stream())
                                .limit(MOST_NAMED)
                                .map(warning -> warning.problem().message()))
                .flatMap(part -> part);
        Stream<String> gaps = review.stream()
                .flatMap(its -> its.problems().stream())
                .filter(Problem::blocking)
                .map(Problem::message)
                .distinct()
                .limit(MOST_NAMED);
        return Stream.of(
                        errors.map(text -> Texts.get("cli.error", text)),
                        warnings.map(text -> Texts.get("cli.warning", text)),
                        preview.notes().stream().map(text -> Texts.get("cli.note", text)),
                        gaps.map(text -> Texts.get("import.stillToDo", text)))
                .flatMap(part -> part)
                .toList();
    }

    /** The column of suppliers is left out where it would be empty, since the table has little room. */
    static ResultTable changes(Update update) {
        Map<String, Function<Change, String>> columns = new LinkedHashMap<>();
        columns.put("column.item", Change::item);
        if (update.changes().stream().anyMatch(change -> !change.supplier().isEmpty())) {
            columns.put("column.supplier", Change::supplier);
        }
        columns.put("import.what", Change::what);
        columns.put("import.before", Change::before);
        columns.put("import.after", Change::after);
        return ResultTable.of(
                columns.keySet().stream().map(ResultTable.Column::text).toList(),
                update.changes(),
                change -> columns.values().stream()
                        .map(cell -> Value.of(cell.apply(change)))
                        .toList());
    }

    private static Optional<String> leftOut(Update update) {
        Set<String> known = update.draft().names(Field.ITEM_NAME);
        List<String> items = update.leftOut();
        String names = items.stream()
                .limit(MOST_NAMED)
                .map(name -> Spelling.likelyMeant(name, known)
                        .map(meant -> Texts.get("import.perhaps", name, meant))
                        .orElse(name))
                .collect(Collectors.joining("; ", "", items.size() > MOST_NAMED ? "; …" : ""));
        return items.isEmpty() ? Optional.empty() : Optional.of(Texts.get("import.leftOut", items.size(), names));
    }

    private static Optional<String> outranked(GuidedImport read) {
        Set<String> histories = read.preview().loaded().draft().rows(Table.ITEMS).stream()
                .filter(item -> !item.get(Field.HISTORY).isEmpty())
                .map(item -> item.get(Field.ITEM_NAME))
                .collect(Collectors.toSet());
        long typed = read.outcome().rows(Table.ITEMS).stream()
                .filter(item -> histories.contains(item.get(Field.ITEM_NAME))
                        && !item.get(Field.DEMAND).isEmpty())
                .count();
        return typed == 0 ? Optional.empty() : Optional.of(Texts.get("import.typedDemandWins", typed));
    }
}
