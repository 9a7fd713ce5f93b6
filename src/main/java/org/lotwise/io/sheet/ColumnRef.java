package org.lotwise.io.sheet;

/** Identifies a column from one reading of the same files to the next. */
public record ColumnRef(String source, int headerRow, int index) {}
