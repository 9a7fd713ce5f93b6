package org.lotwise.io.table;

import java.util.List;

/**
 * A table to write.
 *
 * @param rows each cell is a {@link String}, a {@link Number} or a {@link java.time.LocalDate}; "" is an empty cell
 */
public record OutputTable(String name, List<String> header, List<List<Object>> rows) {}
