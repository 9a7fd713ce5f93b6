package org.lotwise.ui.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.sheet.ColumnRef;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.PriceListMerge;
import org.lotwise.io.sheet.SheetImport;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Reads the files again, in the background, after each correction. Nothing here changes the open document. */
final class ImportViewModel {
    private static final int MOST_NAMED = 10;

    enum Mode {
        NEW,
        MERGE
    }

    /** What the files give with the present choices. */
    record Reading(ImportPreview preview, Optional<PriceListMerge> merge, List<String> messages) {}

    final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.NEW);
    /** Empty to detect. */
    final ObjectProperty<Optional<Charset>> encoding = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<DecimalMark>> decimalMark = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty supplier = new SimpleStringProperty("");
    final BooleanProperty addUnknown = new SimpleBooleanProperty();
    final BooleanProperty removeUnlisted = new SimpleBooleanProperty();
    final Job<Reading> reading;
    final ReadOnlyObjectProperty<ResultTable> changes;
    final ReadOnlyObjectProperty<Boolean> ready;

    private final Draft open;
    private final ObjectProperty<ImportOptions> mapping = new SimpleObjectProperty<>(ImportOptions.DETECT);
    private boolean firstReading = true;

    ImportViewModel(Workspace workspace, List<Path> files) {
        open = workspace.document().draft();
        reading = workspace.newJob();
        changes = reading.derive(
                read -> read.merge().map(ImportViewModel::table).orElse(ResultTable.EMPTY), ResultTable.EMPTY);
        ready = Watch.derive(
                () -> !reading.running().get() && result().isPresent(), reading.running(), reading.valueProperty());
        Watch.now(() -> read(files), mode, encoding, decimalMark, supplier, addUnknown, removeUnlisted, mapping);
    }

    boolean canMerge() {
        return !open.rows(Table.ITEMS).isEmpty();
    }

    List<String> knownSuppliers() {
        return List.copyOf(open.names(Field.SUPPLIER_NAME));
    }

    void setMeaning(ColumnRef column, Meaning meaning) {
        mapping.set(mapping.get().withColumn(column, meaning));
    }

    /** What importing would give; empty while there are faults. */
    Optional<Imported> result() {
        return reading.value()
                .filter(read -> read.preview().faults().isEmpty())
                .map(read -> new Imported(
                        read.merge()
                                .map(PriceListMerge::draft)
                                .orElse(read.preview().loaded().draft()),
                        read.merge().isPresent()));
    }

    static String summary(Reading read) {
        Draft draft = read.preview().loaded().draft();
        if (!read.preview().faults().isEmpty()) {
            return Texts.get("import.faults", read.preview().faults().size());
        }
        return read.merge()
                .map(merge -> Texts.get("import.changeCount", merge.changes().size()))
                .orElse(Texts.get(
                        "import.found",
                        Texts.get(
                                "app.sizes",
                                draft.rows(Table.ITEMS).size(),
                                draft.rows(Table.SUPPLIERS).size(),
                                draft.rows(Table.BREAKS).size())));
    }

    private void read(List<Path> files) {
        ImportOptions options = mapping.get()
                .withEncoding(encoding.get().orElse(null))
                .withDecimalMark(decimalMark.get().orElse(null))
                .withSupplier(supplier.get());
        boolean merging = mode.get() == Mode.MERGE;
        Set<PriceListMerge.Option> extras = EnumSet.noneOf(PriceListMerge.Option.class);
        if (addUnknown.get()) {
            extras.add(PriceListMerge.Option.ADD_UNKNOWN_ITEMS);
        }
        if (removeUnlisted.get()) {
            extras.add(PriceListMerge.Option.REMOVE_UNLISTED_OFFERS);
        }
        reading.start(
                monitor -> {
                    ImportPreview preview = SheetImport.previewFor(merging ? open : Draft.EMPTY, files, options);
                    Optional<PriceListMerge> merge = merging && preview.faults().isEmpty()
                            ? Optional.of(
                                    PriceListMerge.of(open, preview.loaded().draft(), extras))
                            : Optional.empty();
                    return new Reading(preview, merge, messages(preview, merge));
                },
                this::suggestMode);
    }

    /** Faults first, then what would be left out, then notes, then what would still have to be entered. */
    private List<String> messages(ImportPreview preview, Optional<PriceListMerge> merge) {
        Draft outcome = merge.map(PriceListMerge::draft).orElse(preview.loaded().draft());
        Set<String> known = outcome.names(Field.ITEM_NAME);
        List<String> leftOut = merge.stream()
                .flatMap(merged -> merged.unknownItems().stream())
                .filter(name -> !known.contains(name))
                .toList();
        List<String> messages = new ArrayList<>();
        preview.faults().forEach(fault -> messages.add(Texts.get("cli.error", fault)));
        if (!leftOut.isEmpty()) {
            String names = leftOut.stream()
                    .limit(MOST_NAMED)
                    .map(name -> Spelling.likelyMeant(name, known)
                            .map(meant -> Texts.get("import.perhaps", name, meant))
                            .orElse(name))
                    .collect(Collectors.joining("; ", "", leftOut.size() > MOST_NAMED ? "; …" : ""));
            messages.add(Texts.get("cli.warning", Texts.get("import.leftOut", leftOut.size(), names)));
        }
        preview.notes().forEach(note -> messages.add(Texts.get("cli.note", note)));
        if (preview.faults().isEmpty()) {
            Review.of(outcome).problems().stream()
                    .filter(Problem::blocking)
                    .map(Problem::message)
                    .distinct()
                    .limit(MOST_NAMED)
                    .forEach(gap -> messages.add(Texts.get("import.stillToDo", gap)));
        }
        return messages;
    }

    /** Prices without any demand, beside open items, are most likely a supplier's new list. */
    private void suggestMode(Reading read) {
        Draft found = read.preview().loaded().draft();
        boolean first = firstReading;
        firstReading = false;
        if (first
                && canMerge()
                && found.names(Field.DEMAND).isEmpty()
                && !found.rows(Table.BREAKS).isEmpty()) {
            mode.set(Mode.MERGE);
        }
    }

    private static ResultTable table(PriceListMerge merge) {
        return ResultTable.of(
                Stream.of("column.item", "column.supplier", "import.what", "import.before", "import.after")
                        .map(ResultTable.Column::text)
                        .toList(),
                merge.changes(),
                change -> Stream.of(change.item(), change.supplier(), change.what(), change.before(), change.after())
                        .map(Value::of)
                        .toList());
    }
}
