package org.lotwise.io.table;

/** Keeps a spreadsheet from running text as a formula, by the apostrophe that spreadsheets use for that themselves. */
final class FormulaGuard {
    private FormulaGuard() {}

    static String add(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && isNeeded(text) ? text.substring(1) : text;
    }

    // Leading apostrophes are skipped, so that removing the guard undoes adding it for any text.
    static boolean isNeeded(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
