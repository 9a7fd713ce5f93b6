package org.lotwise.io.importing;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.columns.Role;
import org.lotwise.io.importing.question.ColumnKey;
import org.lotwise.io.importing.values.NumberStyle;

/**
 * What is settled about an import, by the user or by an earlier reading. What is null or absent is detected.
 *
 * @param supplier whose prices they are, in a table without a supplier column; "" if no one has said
 * @param answers by topic
 * @param today the day on which prices must hold
 * @param progress is told now and then how many rows have been read, and may throw to stop the import
 */
public record Choices(
        @Nullable Charset encoding,
        NumberStyle.@Nullable Mark decimalMark,
        String supplier,
        Map<ColumnKey, Role> columns,
        Map<String, String> answers,
        LocalDate today,
        LongConsumer progress) {
    Choices withColumns(Map<ColumnKey, Role> others) {
        return new Choices(encoding, decimalMark, supplier, others, answers, today, progress);
    }
}
