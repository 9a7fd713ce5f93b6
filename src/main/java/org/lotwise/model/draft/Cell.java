package org.lotwise.model.draft;

/** A place in a draft. Rows count from 0; the row after the last stands for one that is missing. */
public record Cell(Field field, int row) {}
