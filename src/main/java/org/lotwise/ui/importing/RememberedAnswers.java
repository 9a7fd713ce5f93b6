package org.lotwise.ui.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.CalendarSpan;
import org.lotwise.io.importing.words.Word;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.GuidedImport;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.settings.ImportMemory;

/** Keeps the answers for a table's headers and its suppliers, and gives them again for the next list that has both. */
final class RememberedAnswers {
    private static final String LAYOUT = "layout";
    private static final String SUPPLIERS = "suppliers";
    private static final String KIND = "kind";
    private static final String FILE = "file";
    private static final String SUPPLIER = "supplier";
    private static final String COLUMN = "column.";
    private static final String ANSWER = "answer.";
    private static final int MOST_SUPPLIERS = 20;

    private final ImportMemory memory;
    private final List<FoundTable> tables;
    private final List<String> suppliers;
    private final String file;

    /** An answer on a table's kind names its sheet, which is called otherwise next time. */
    private final Map<FoundTable, String> kindTopics = new HashMap<>();

    /** The preview is one without any answers. */
    RememberedAnswers(ImportMemory memory, GuidedImport read) {
        ImportPreview preview = read.preview();
        read.forms().forEach(form -> kindTopics.put(form.table(), Topic.SHEET.about(form.title())));
        this.memory = memory;
        tables = preview.tables();
        suppliers = preview.assumedSupplier()
                ? List.of()
                : preview.loaded().draft().names(Field.SUPPLIER_NAME).stream()
                        .limit(MOST_SUPPLIERS)
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
        file = tables.isEmpty() ? "" : undated(tables.get(0).source());
    }

    /** The options with what was answered before. */
    ImportOptions recall(ImportOptions options) {
        ImportOptions recalled = options;
        List<Map<String, String>> entries = memory.entries();
        for (FoundTable table : tables) {
            Map<String, String> entry = entries.stream()
                    .filter(its -> isFor(its, table))
                    .min(Comparator.comparing(its -> !file.equals(its.get(FILE))))
                    .orElse(Map.of());
            for (FoundTable.FoundColumn column : table.columns()) {
                Optional<Meaning> meaning = Meaning.of(entry.getOrDefault(COLUMN + column.letter(), ""));
                recalled = meaning.isPresent() ? recalled.withColumn(column.ref(), meaning.get()) : recalled;
            }
            for (Map.Entry<String, String> value : entry.entrySet()) {
                String topic = value.getKey().substring(value.getKey().indexOf('.') + 1);
                if (value.getKey().startsWith(ANSWER)
                        && Topic.of(topic)
                                .filter(known -> known.allows(value.getValue()))
                                .isPresent()) {
                    recalled = recalled.withAnswer(topic, value.getValue());
                }
            }
            if (Topic.SHEET.allows(entry.getOrDefault(KIND, ""))) {
                recalled = recalled.withAnswer(kindTopics.getOrDefault(table, ""), entry.getOrDefault(KIND, ""));
            }
            for (DecimalMark mark : DecimalMark.values()) {
                recalled = mark.id().equals(entry.get("decimal")) ? recalled.withDecimalMark(mark) : recalled;
            }
            // Many suppliers send "Item, Price", so only a file of the same name is taken to be from the same one.
            if (file.equals(entry.get(FILE))
                    && !file.isEmpty()
                    && recalled.supplier().isEmpty()) {
                recalled = recalled.withSupplier(entry.getOrDefault(SUPPLIER, ""));
            }
        }
        return recalled;
    }

    /** Keeps the answers of an import that was taken; with none, forgets the earlier ones. */
    void keep(ImportOptions options) {
        Map<String, String> common = new TreeMap<>();
        // The day on which prices must hold is another next month.
        options.answers().forEach((topic, value) -> {
            if (!topic.equals(Topic.PRICES_ON.id()) && !kindTopics.containsValue(topic)) {
                common.put(ANSWER + topic, value);
            }
        });
        Optional.ofNullable(options.decimalMark()).ifPresent(mark -> common.put("decimal", mark.id()));
        if (!options.supplier().isEmpty()) {
            common.put(SUPPLIER, options.supplier());
        }
        List<Map<String, String>> added = new ArrayList<>();
        for (FoundTable table : tables) {
            Map<String, String> entry = new TreeMap<>(common);
            table.columns()
                    .forEach(column -> Optional.ofNullable(options.columns().get(column.ref()))
                            .ifPresent(meaning -> entry.put(COLUMN + column.letter(), meaning.id())));
            Optional.ofNullable(options.answers().get(kindTopics.getOrDefault(table, "")))
                    .ifPresent(kind -> entry.put(KIND, kind));
            if (!entry.isEmpty()) {
                entry.putAll(Map.of(LAYOUT, layout(table), SUPPLIERS, String.join("\n", suppliers), FILE, file));
                added.add(entry);
            }
        }
        memory.replace(
                entry -> tables.stream().anyMatch(table -> isFor(entry, table))
                        && (!suppliers.isEmpty() || file.equals(entry.get(FILE))),
                added);
    }

    private boolean isFor(Map<String, String> entry, FoundTable table) {
        List<String> its = entry.getOrDefault(SUPPLIERS, "").lines().toList();
        // Who a list is from may be found on one occasion and not on another, so the file's name counts too.
        boolean unnamed = its.isEmpty() && (suppliers.isEmpty() || entry.containsValue(SUPPLIER));
        return layout(table).equals(entry.get(LAYOUT))
                && (unnamed
                        || !Collections.disjoint(its, suppliers)
                        || ((its.isEmpty() || suppliers.isEmpty()) && file.equals(entry.get(FILE))));
    }

    private static String layout(FoundTable table) {
        return table.columns().stream()
                .map(column -> Texts.excerpt(column.header()).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("\t"));
    }

    /** A file's name without its numbers and months. */
    private static String undated(String name) {
        return Word.split(name.replaceFirst("(?i)\\.(csv|tsv|txt|xlsx)\\b", "")).stream()
                .map(Word::text)
                .filter(word -> !Character.isDigit(word.charAt(0))
                        && CalendarSpan.of(word).isEmpty())
                .collect(Collectors.joining(" "));
    }
}
