package org.lotwise.io.sheet;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Row;

/**
 * What the user has said about files to import.
 *
 * @param encoding of text files without a byte-order mark; null to detect it
 * @param decimalMark for numbers with two readings; null to detect it
 * @param supplier whose prices they are, in a table without a supplier column; "" to take the sheet's or file's name
 * @param columns meanings that replace the detected ones
 */
public record ImportOptions(
        @Nullable Charset encoding,
        @Nullable DecimalMark decimalMark,
        String supplier,
        Map<ColumnRef, Meaning> columns) {
    public static final ImportOptions DETECT = new ImportOptions(null, null, "", Map.of());

    public ImportOptions {
        supplier = Row.tidy(supplier);
        columns = Map.copyOf(columns);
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
        return new ImportOptions(other, decimalMark, supplier, columns);
    }

    public ImportOptions withDecimalMark(@Nullable DecimalMark other) {
        return new ImportOptions(encoding, other, supplier, columns);
    }

    public ImportOptions withSupplier(String other) {
        return new ImportOptions(encoding, decimalMark, other, columns);
    }

    public ImportOptions withColumn(ColumnRef column, Meaning meaning) {
        Map<ColumnRef, Meaning> changed = new HashMap<>(columns);
        changed.put(column, meaning);
        return new ImportOptions(encoding, decimalMark, supplier, changed);
    }
}
