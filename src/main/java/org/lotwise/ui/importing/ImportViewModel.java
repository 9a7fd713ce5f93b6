package org.lotwise.ui.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.io.importing.Overlay;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.sheet.ColumnRef;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.ImportQuestion;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.PriceListMerge;
import org.lotwise.io.sheet.SheetImport;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.PastedTable;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.settings.ImportMemory;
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

    /** Reads the files or the pasted cells for an open draft. */
    private interface Source extends BiFunction<Draft, ImportOptions, ImportPreview> {}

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

    /** The question to answer next, if there is one. */
    final ReadOnlyObjectProperty<Optional<ImportQuestion>> question;

    /** Why the number that was typed as an answer was not taken; else "". */
    final StringProperty numberFault = new SimpleStringProperty("");

    /** Says that answers are in use, and whether they are from an earlier import; "" if none are. */
    final ReadOnlyObjectProperty<String> answered;

    private final Draft open;
    private final Source source;
    private final @Nullable PastedTable pasted;
    private final ImportMemory memory;
    private final BooleanProperty recalled = new SimpleBooleanProperty();
    private @Nullable RememberedAnswers remembered;
    private boolean adjusting;
    private boolean modeSuggested;
    private final ObjectProperty<ImportOptions> mapping = new SimpleObjectProperty<>(ImportOptions.DETECT);

    ImportViewModel(Workspace workspace, List<Path> files) {
        this(workspace, (open, options) -> SheetImport.previewFor(open, files, options), null);
    }

    ImportViewModel(Workspace workspace, PastedTable pasted) {
        this(workspace, pasted::preview, pasted);
    }

    private ImportViewModel(Workspace workspace, Source source, @Nullable PastedTable pasted) {
        this.source = source;
        this.pasted = pasted;
        memory = workspace.settings().imports();
        if (pasted != null) {
            supplier.set(pasted.options().supplier());
            decimalMark.set(Optional.ofNullable(pasted.options().decimalMark()));
        }
        open = workspace.document().draft();
        reading = workspace.newJob();
        changes = reading.derive(
                read -> read.merge().map(ImportViewModel::table).orElse(ResultTable.EMPTY), ResultTable.EMPTY);
        ready = Watch.derive(
                () -> !reading.running().get() && result().isPresent(), reading.running(), reading.valueProperty());
        question = reading.derive(read -> read.preview().questions().stream().findFirst(), Optional.empty());
        answered = Watch.derive(
                () -> {
                    int count = mapping.get().columns().size()
                            + mapping.get().answers().size();
                    return recalled.get()
                            ? Texts.get("import.recalled")
                            : count == 0 ? "" : Texts.get("import.answered", count);
                },
                mapping,
                recalled);
        Watch.now(this::read, mode, encoding, decimalMark, supplier, addUnknown, removeUnlisted, mapping);
    }

    boolean canMerge() {
        return pasted == null && !open.rows(Table.ITEMS).isEmpty();
    }

    List<String> knownSuppliers() {
        return List.copyOf(open.names(Field.SUPPLIER_NAME));
    }

    void setMeaning(ColumnRef column, Meaning meaning) {
        mapping.set(mapping.get().withColumn(column, meaning));
    }

    void answer(ImportQuestion.Answer answer) {
        numberFault.set("");
        mapping.set(answer.change().apply(mapping.get()));
    }

    /** Answers the question with a typed number. */
    void answer(ImportQuestion asked, String typed) {
        String value = Typing.number(typed).map(Numbers::canonical).orElse("");
        if (Topic.of(asked.numberTopic()).filter(topic -> topic.allows(value)).isEmpty()) {
            numberFault.set(Texts.get("import.notAQuantity", Texts.excerpt(typed)));
        } else {
            answer(new ImportQuestion.Answer(typed, options -> options.withAnswer(asked.numberTopic(), value)));
        }
    }

    /** Drops all answers, also those of an earlier import. */
    void askAgain() {
        adjust(() -> {
            if (recalled.get() && pasted == null) {
                supplier.set("");
                decimalMark.set(Optional.empty());
            }
            recalled.set(false);
            mapping.set(ImportOptions.DETECT);
        });
    }

    /** The result, whose answers are now kept for the next list of its layout. */
    Optional<Imported> take() {
        if (remembered != null && result().isPresent()) {
            remembered.keep(pasted == null ? options() : mapping.get());
        }
        return result();
    }

    /** What importing would give; empty while there are faults. */
    Optional<Imported> result() {
        return reading.value()
                .filter(read -> read.preview().faults().isEmpty() && !lacksSupplier(read.preview()))
                .map(read -> new Imported(
                        read.merge()
                                .map(PriceListMerge::draft)
                                .orElse(read.preview().loaded().draft()),
                        read.merge().isPresent()));
    }

    static String summary(Reading read) {
        Draft draft = read.preview().loaded().draft();
        if (!read.preview().questions().isEmpty()) {
            return Texts.get("import.questions", read.preview().questions().size());
        }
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

    private ImportOptions options() {
        return mapping.get()
                .withEncoding(encoding.get().orElse(null))
                .withDecimalMark(decimalMark.get().orElse(null))
                .withSupplier(supplier.get());
    }

    /** Pasted cells have no file whose name could be the supplier's. */
    private boolean lacksSupplier(ImportPreview preview) {
        return pasted != null && preview.assumedSupplier();
    }

    /** Changes several choices, and reads once. */
    private void adjust(Runnable changes) {
        adjusting = true;
        changes.run();
        adjusting = false;
        read();
    }

    private void read() {
        if (adjusting) {
            return;
        }
        ImportOptions options = options();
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
                    ImportPreview preview = source.apply(merging || pasted != null ? open : Draft.EMPTY, options);
                    Optional<PriceListMerge> merge = merging && preview.faults().isEmpty()
                            ? Optional.of(
                                    PriceListMerge.of(open, preview.loaded().draft(), extras))
                            : Optional.empty();
                    return new Reading(preview, merge, messages(preview, merge));
                },
                this::suggest);
    }

    /** Faults first, then warnings and what would be left out, then notes, then what would still have to be entered. */
    private List<String> messages(ImportPreview preview, Optional<PriceListMerge> merge) {
        Draft outcome = merge.map(PriceListMerge::draft)
                .orElseGet(() -> pasted == null
                        ? preview.loaded().draft()
                        : Overlay.of(open, preview.loaded().draft()));
        Set<String> known = outcome.names(Field.ITEM_NAME);
        List<String> leftOut = merge.stream()
                .flatMap(merged -> merged.unknownItems().stream())
                .filter(name -> !known.contains(name))
                .toList();
        List<String> messages = new ArrayList<>();
        Set<String> asked =
                preview.questions().stream().map(ImportQuestion::fault).collect(Collectors.toSet());
        preview.faults().stream()
                .filter(fault -> !asked.contains(fault))
                .forEach(fault -> messages.add(Texts.get("cli.error", fault)));
        if (lacksSupplier(preview)) {
            messages.add(Texts.get("cli.error", Texts.get("import.whose")));
        }
        Review review = preview.faults().isEmpty() ? Review.of(outcome) : null;
        if (review != null) {
            review.dataWarnings().stream()
                    .limit(MOST_NAMED)
                    .forEach(warning -> messages.add(
                            Texts.get("cli.warning", warning.problem().message())));
        }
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
        if (review != null) {
            review.problems().stream()
                    .filter(Problem::blocking)
                    .map(Problem::message)
                    .distinct()
                    .limit(MOST_NAMED)
                    .forEach(gap -> messages.add(Texts.get("import.stillToDo", gap)));
        }
        return messages;
    }

    /** Gives the answers of last time, and suggests a mode once there are prices. */
    private void suggest(Reading read) {
        boolean first = remembered == null;
        RememberedAnswers answers = remembered == null ? new RememberedAnswers(memory, read.preview()) : remembered;
        remembered = answers;
        ImportOptions earlier = first ? answers.recall(options()) : options();
        Draft found = read.preview().loaded().draft();
        // Prices without any demand, beside open items, are most likely a supplier's new list.
        boolean priced = !found.rows(Table.BREAKS).isEmpty();
        boolean newList = priced
                && !modeSuggested
                && canMerge()
                && found.names(Field.DEMAND).isEmpty();
        modeSuggested |= priced;
        if (newList || !earlier.equals(options())) {
            adjust(() -> {
                recalled.set(recalled.get() || !earlier.equals(options()));
                mode.set(newList ? Mode.MERGE : mode.get());
                mapping.set(earlier);
                supplier.set(earlier.supplier());
                decimalMark.set(Optional.ofNullable(earlier.decimalMark()));
            });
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
