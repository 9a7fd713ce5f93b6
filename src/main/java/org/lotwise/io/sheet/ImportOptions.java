package org.lotwise.io.sheet;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;

/**
 * What the user has said about files to import.
 *
 * @param encoding of text files without a byte-order mark; null to detect it
 * @param decimalMark for numbers with two readings; null to detect it
 * @param supplier whose prices they are, in a table without a supplier column; "" to take the sheet's or file's name
 * @param columns meanings that replace the detected ones
 * @param answers to the import's other questions, by topic, as {@code --answer} takes them
 */
public record ImportOptions(
        @Nullable Charset encoding,
        @Nullable DecimalMark decimalMark,
        String supplier,
        Map<ColumnRef, Meaning> columns,
        Map<String, String> answers) {
    public static final ImportOptions DETECT = new ImportOptions(null, null, "", Map.of());

    public ImportOptions {
        supplier = Row.tidy(supplier);
        columns = Map.copyOf(columns);
        answers = Map.copyOf(answers);
    }

    public ImportOptions(
            @Nullable Charset encoding,
            @Nullable DecimalMark decimalMark,
            String supplier,
            Map<ColumnRef, Meaning> columns) {
        this(encoding, decimalMark, supplier, columns, Map.of());
    }

    /** The encodings worth offering in a list. */
    public static List<Charset> usualEncodings() {
        return Stream.of(
                        "UTF-8",
                        "windows-1252",
                        "GB18030",
                        "Big5",
                        "Shift_JIS",
                        "EUC-KR",
                        "windows-1250",
                        "windows-1251",
                        "x-MacRoman",
                        "IBM850",
                        "UTF-16LE")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    public ImportOptions withEncoding(@Nullable Charset other) {
        return new ImportOptions(other, decimalMark, supplier, columns, answers);
    }

    public ImportOptions withDecimalMark(@Nullable DecimalMark other) {
        return new ImportOptions(encoding, other, supplier, columns, answers);
    }

    public ImportOptions withSupplier(String other) {
        return new ImportOptions(encoding, decimalMark, other, columns, answers);
    }

    public ImportOptions withColumn(ColumnRef column, Meaning meaning) {
        Map<ColumnRef, Meaning> changed = new HashMap<>(columns);
        changed.put(column, meaning);
        return new ImportOptions(encoding, decimalMark, supplier, changed, answers);
    }

    /**
     * With the answer to a question, such as "12" on the topic "pack".
     *
     * @throws InputException if there is no such topic, or it takes no such value
     */
    public ImportOptions withAnswer(String topic, String value) {
        Topic known = Topic.of(topic)
                .orElseThrow(() -> new InputException(Texts.get(
                        "ask.unknownTopic",
                        Texts.excerpt(topic),
                        Arrays.stream(Topic.values()).map(Topic::id).collect(Collectors.joining(", ")))));
        if (!known.allows(value)) {
            throw new InputException(Texts.get("ask.badValue", Texts.excerpt(value), known.id(), known.usage()));
        }
        Map<String, String> changed = new HashMap<>(answers);
        changed.put(topic, value);
        return new ImportOptions(encoding, decimalMark, supplier, columns, changed);
    }
}
