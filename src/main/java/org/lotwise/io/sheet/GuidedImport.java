package org.lotwise.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.io.Loaded;
import org.lotwise.io.importing.Reading;
import org.lotwise.io.importing.TableOutline;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.update.Merger;
import org.lotwise.io.importing.update.SupplierMatch;
import org.lotwise.io.importing.update.Update;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/**
 * An import as the window makes it: items go by their words, a history is left to the forecast, a list finds its
 * supplier, and no message names a command's option.
 *
 * @param update of the open draft; empty for a new file, and while there are faults
 */
@Internal
public record GuidedImport(ImportPreview preview, List<SheetForm> forms, Optional<Update> update) {
    private static final Pattern OPTION = Pattern.compile(" ?[(（]--[^)）]*[)）]");

    /** What the user lets an update do besides changing what is there. */
    public record Leave(boolean addItems, boolean removeUnlisted, boolean isPaste) {
        public static final Leave PASTE = new Leave(true, false, true);
    }

    /** Reads a new file. Its stock is today's, unless the sheet says otherwise. */
    public static GuidedImport asNew(SheetSource source, ImportOptions options, LongConsumer progress) {
        Reading read = source.read(Draft.EMPTY, guided(options), progress);
        Draft draft = read.loaded().draft();
        boolean undated = draft.uses(Field.STOCK::equals)
                && draft.settings().get(Field.STOCK_DATE).isEmpty()
                && read.tables().stream().noneMatch(table -> table.layout().isOwnList());
        return of(
                read,
                undated
                        ? draft.withSetting(
                                Field.STOCK_DATE, SheetSource.today().toString())
                        : draft,
                List.of(),
                List.of(),
                Optional.empty());
    }

    /** Reads an update of an open draft. */
    public static GuidedImport asUpdate(
            SheetSource source, Draft open, ImportOptions chosen, Leave leave, LongConsumer progress) {
        ImportOptions options = guided(chosen);
        Reading read = source.read(open, options, progress);
        boolean wholeList = !leave.isPaste()
                && read.tables().stream()
                        .anyMatch(table -> table.layout().kind() == SheetKind.PRICES
                                && table.layout().hasPrices());
        boolean assumed = read.tables().stream().anyMatch(TableOutline::assumedSupplier);
        // Next month's prices are none of today's, and yet show whose they are.
        Draft list = read.loaded().draft().rows(Table.BREAKS).isEmpty()
                        && wholeList
                        && !read.questions().isEmpty()
                ? source.read(open, options.withAnswer(Topic.PRICES_ON.id(), "any"), progress)
                        .loaded()
                        .draft()
                : read.loaded().draft();
        List<ImportQuestion> questions = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        ImportOptions matched = options;
        for (SupplierMatch match : leave.isPaste() || (assumed && !wholeList)
                ? List.<SupplierMatch>of()
                : SupplierMatch.of(open, list, assumed)) {
            String topic = Topic.SUPPLIER.about(match.written());
            if (match.sure() && !options.answers().containsKey(topic)) {
                matched = read.tables().size() == 1
                        ? matched.withSupplier(match.likely().get(0))
                        : matched.withAnswer(topic, match.likely().get(0));
                notes.add(Texts.get("import.matched", match.likely().get(0)));
            } else if (!options.answers().containsKey(topic)) {
                questions.add(whose(match, assumed && read.tables().size() == 1));
            }
        }
        read = matched.equals(options) ? read : source.read(open, matched, progress);
        Draft draft = assumed && !wholeList && !leave.isPaste()
                ? withoutAssumedOffers(read, open, notes)
                : read.loaded().draft();
        Merger.Unlisted unlisted = !wholeList
                ? Merger.Unlisted.UNMENTIONED
                : leave.removeUnlisted() ? Merger.Unlisted.REMOVED : Merger.Unlisted.KEPT;
        return of(
                read,
                draft,
                questions,
                notes,
                read.faults().isEmpty() && questions.isEmpty()
                        ? Optional.of(Update.of(
                                open, draft, new Update.Scope(leave.addItems(), unlisted), SheetSource.today()))
                        : Optional.empty());
    }

    /** What the file would hold. */
    public Draft outcome() {
        return update.map(Update::draft).orElse(preview.loaded().draft());
    }

    private static ImportOptions guided(ImportOptions options) {
        return options.withAnswer(Topic.NAMES.id(), "words").withAnswer(Topic.DEMAND.id(), "forecast");
    }

    /** The costs in a count value the stock, and are nobody's offer. */
    private static Draft withoutAssumedOffers(Reading read, Draft open, List<String> notes) {
        Set<String> nobody = read.tables().stream()
                .filter(TableOutline::assumedSupplier)
                .map(table -> Row.tidy(table.title()))
                .collect(Collectors.toSet());
        nobody.removeAll(open.names(Field.SUPPLIER_NAME));
        Draft draft = read.loaded().draft();
        for (Field name : List.of(Field.SUPPLIER_NAME, Field.OFFER_SUPPLIER, Field.BREAK_SUPPLIER)) {
            draft = draft.withRows(
                    name.table(),
                    draft.rows(name.table()).stream()
                            .filter(row -> !nobody.contains(row.get(name)))
                            .toList());
        }
        if (!nobody.isEmpty()) {
            notes.add(Texts.get("import.nobodysPrices"));
        }
        return draft;
    }

    private static ImportQuestion whose(SupplierMatch match, boolean ofWholeFile) {
        String text = Texts.get("import.whoseList", Texts.excerpt(match.written()));
        List<ImportQuestion.Answer> answers = Stream.concat(match.likely().stream(), Stream.of(match.written()))
                .map(name -> new ImportQuestion.Answer(
                        name.equals(match.written()) ? Texts.get("import.newSupplier", name) : name,
                        options -> ofWholeFile
                                ? options.withSupplier(name).withAnswer(Topic.SUPPLIER.about(name), name)
                                : options.withAnswer(Topic.SUPPLIER.about(match.written()), name)))
                .toList();
        return new ImportQuestion("", text, text, answers, "", new Meaning(Role.SUPPLIER));
    }

    private static GuidedImport of(
            Reading read, Draft draft, List<ImportQuestion> more, List<String> notes, Optional<Update> update) {
        ImportPreview plain = SheetSource.previewOf(read);
        List<ImportQuestion> questions =
                Stream.concat(more.stream(), plain.questions().stream()).toList();
        Set<String> asked = questions.stream().map(ImportQuestion::fault).collect(Collectors.toSet());
        List<String> faults = Stream.concat(more.stream().map(ImportQuestion::fault), plain.faults().stream())
                .map(fault -> asked.contains(fault) ? fault : withoutOptions(fault))
                .toList();
        Loaded loaded = new Loaded(
                draft,
                read.loaded().places(),
                Stream.concat(notes.stream(), plain.notes().stream().map(GuidedImport::withoutOptions))
                        .toList());
        Map<Integer, List<ImportQuestion>> byTable = questions.stream()
                .collect(Collectors.groupingBy(question -> IntStream.range(
                                0, read.tables().size())
                        .filter(i ->
                                question.place().startsWith(read.tables().get(i).source()))
                        .findFirst()
                        .orElse(0)));
        List<SheetForm> forms = IntStream.range(0, read.tables().size())
                .mapToObj(i -> SheetForm.of(
                        read.tables().get(i), plain.tables().get(i), draft, byTable.getOrDefault(i, List.of())))
                .toList();
        return new GuidedImport(
                new ImportPreview(
                        plain.tables(),
                        plain.encoding(),
                        plain.ambiguousNumbers(),
                        plain.assumedSupplier(),
                        faults,
                        loaded,
                        questions),
                forms,
                update);
    }

    static String withoutOptions(String message) {
        return OPTION.matcher(message).replaceAll("");
    }
}
