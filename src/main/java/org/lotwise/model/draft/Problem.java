package org.lotwise.model.draft;

/**
 * Something wrong or doubtful in a draft.
 *
 * @param message the value, the cause and the fix; each kind of source words the place in its own way
 * @param blocking true for an error, which prevents solving, and false for a warning
 */
public record Problem(Cell cell, String message, boolean blocking) {}
