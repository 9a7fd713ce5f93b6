package org.lotwise.io.importing.question;

/** Identifies a column from one reading of the same files to the next. */
public record ColumnKey(String source, int headerRow, int index) {}
