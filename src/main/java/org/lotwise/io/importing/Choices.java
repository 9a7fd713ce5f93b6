package org.lotwise.io.importing;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.header.Role;
import org.lotwise.io.importing.values.NumberStyle;

/**
 * What is settled about an import, by the user or by an earlier reading. What is null or absent is detected.
 *
 * @param supplier whose prices they are, in a table without a supplier column; "" if no one has said
 */
public record Choices(
        @Nullable Charset encoding,
        NumberStyle.@Nullable Mark decimalMark,
        String supplier,
        Map<ColumnKey, Role> columns) {
    Choices withColumns(Map<ColumnKey, Role> others) {
        return new Choices(encoding, decimalMark, supplier, others);
    }
}
