package org.lotwise.ui.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.sheet.ColumnRef;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.ImportQuestion;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.SheetForm;
import org.lotwise.io.sheet.SheetSource;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.PastedTable;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.settings.ImportMemory;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** Reads the files again, in the background, after each correction. Nothing here changes the open document. */
final class ImportViewModel {

    enum Mode {
        NEW,
        MERGE
    }

    /** What the files give with the present choices. */
    record Reading(GuidedImport imported, List<String> messages) {
        ImportPreview preview() {
            return imported.preview();
        }
    }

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

    /** The position of the table whose form is on show. */
    final IntegerProperty table = new SimpleIntegerProperty();

    final ReadOnlyObjectProperty<Optional<SheetForm>> form;

    /** The rows that the reading under way has got through. It counts in another thread, so the view polls it. */
    final AtomicLong rowsRead = new AtomicLong();

    /** Why the number that was typed as an answer was not taken; else "". */
    final StringProperty numberFault = new SimpleStringProperty("");

    /** Says that answers are in use, and whether they are from an earlier import; "" if none are. */
    final ReadOnlyObjectProperty<String> answered;

    private final Draft open;
    private final SheetSource source;
    private final @Nullable PastedTable pasted;
    private final ImportMemory memory;
    private final BooleanProperty recalled = new SimpleBooleanProperty();
    private @Nullable RememberedAnswers remembered;
    private boolean adjusting;

    private final ObjectProperty<ImportOptions> mapping = new SimpleObjectProperty<>(ImportOptions.DETECT);

    ImportViewModel(Workspace workspace, List<Path> files) {
        this(workspace, SheetSource.of(files), null);
    }

    ImportViewModel(Workspace workspace, PastedTable pasted) {
        this(workspace, pasted.source(), pasted);
    }

    private ImportViewModel(Workspace workspace, SheetSource source, @Nullable PastedTable pasted) {
        this.source = source;
        this.pasted = pasted;
        memory = workspace.settings().imports();
        if (pasted != null) {
            supplier.set(pasted.options().supplier());
            decimalMark.set(Optional.ofNullable(pasted.options().decimalMark()));
        }
        open = workspace.document().draft();
        mode.set(pasted != null || canMerge() ? Mode.MERGE : Mode.NEW);
        reading = workspace.newJob();
        changes = reading.derive(
                read -> read.imported().update().map(ImportMessages::changes).orElse(ResultTable.EMPTY),
                ResultTable.EMPTY);
        ready = Watch.derive(
                () -> !reading.running().get() && result().isPresent(), reading.running(), reading.valueProperty());
        form = Watch.derive(() -> forms().stream().skip(table.get()).findFirst(), reading.valueProperty(), table);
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

    List<SheetForm> forms() {
        return reading.value().map(read -> read.imported().forms()).orElse(List.of());
    }

    /** Gives a column a meaning. The column that the user had given it before is free again. */
    void setMeaning(ColumnRef column, Meaning meaning) {
        ImportOptions options = mapping.get();
        Map<ColumnRef, Meaning> chosen = new HashMap<>(options.columns());
        chosen.entrySet()
                .removeIf(other -> other.getKey().source().equals(column.source())
                        && other.getKey().headerRow() == column.headerRow()
                        && meaning.displaces(other.getValue()));
        chosen.put(column, meaning);
        mapping.set(new ImportOptions(null, null, "", chosen, options.answers()));
    }

    /** Leaves a field without a column. */
    void clear(SheetForm.Entry field) {
        ImportOptions options = mapping.get();
        for (FoundTable.FoundColumn column : field.columns()) {
            options = options.withColumn(column.ref(), Meaning.IGNORED);
        }
        mapping.set(options);
    }

    void setKind(SheetForm of, SheetKind kind) {
        mapping.set(mapping.get().withAnswer(Topic.SHEET.about(of.title()), kind.id()));
    }

    void answer(ImportQuestion.Answer answer) {
        numberFault.set("");
        ImportOptions answered = answer.change().apply(mapping.get().withSupplier(supplier.get()));
        adjust(() -> {
            supplier.set(answered.supplier());
            mapping.set(answered);
        });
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
                        read.imported().outcome(), read.imported().update().isPresent()));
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
        GuidedImport.Leave leave = pasted == null
                ? new GuidedImport.Leave(addUnknown.get(), removeUnlisted.get(), false)
                : GuidedImport.Leave.PASTE;
        rowsRead.set(0);
        reading.start(
                monitor -> {
                    LongConsumer progress = rows -> {
                        if (monitor.cancelled()) {
                            throw new CancellationException();
                        }
                        rowsRead.set(rows);
                    };
                    GuidedImport imported = merging
                            ? GuidedImport.asUpdate(source, open, options, leave, progress)
                            : GuidedImport.asNew(source, options, progress);
                    return new Reading(imported, ImportMessages.all(imported, lacksSupplier(imported.preview())));
                },
                this::suggest);
    }

    /** After the first reading, gives the answers of last time and suggests what the import is for. It turns to a table that has a question. */
    private void suggest(Reading read) {
        List<SheetForm> forms = read.imported().forms();
        if (form.get().filter(SheetForm::isInDoubt).isEmpty()) {
            IntStream.range(0, forms.size())
                    .filter(i -> forms.get(i).isInDoubt())
                    .findFirst()
                    .ifPresent(table::set);
        }
        if (remembered != null) {
            return;
        }
        if (forms.stream().noneMatch(SheetForm::isInDoubt)) {
            // A workbook of Lotwise's own begins with its settings, which show little.
            IntStream.range(0, forms.size())
                    .filter(i -> forms.get(i).isOfItems())
                    .findFirst()
                    .ifPresent(table::set);
        }
        remembered = new RememberedAnswers(memory, read.imported());
        ImportOptions earlier = remembered.recall(options());
        Draft found = read.preview().loaded().draft();
        boolean ofItems = forms.stream().anyMatch(its -> its.kind() == SheetKind.STOCK);
        // A list of other items, or a whole file with its settings, is no update.
        boolean separate = canMerge()
                && ofItems
                && (Collections.disjoint(found.names(Field.ITEM_NAME), open.names(Field.ITEM_NAME))
                        || found.uses(Field.MAJOR_COST::equals));
        if ((canMerge() && ofItems) || !earlier.equals(options())) {
            adjust(() -> {
                recalled.set(!earlier.equals(options()));
                mode.set(separate ? Mode.NEW : mode.get());
                addUnknown.set(ofItems);
                mapping.set(earlier);
                supplier.set(earlier.supplier());
                decimalMark.set(Optional.ofNullable(earlier.decimalMark()));
            });
        }
    }
}
