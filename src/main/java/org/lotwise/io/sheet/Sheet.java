package org.lotwise.io.sheet;

import java.util.List;

/**
 * A table to save.
 *
 * @param rows each cell is a {@link String}, a {@link Number} or a {@link java.time.LocalDate}; "" is an empty cell
 */
public record Sheet(String name, List<String> header, List<List<Object>> rows) {
    public Sheet {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }
}
