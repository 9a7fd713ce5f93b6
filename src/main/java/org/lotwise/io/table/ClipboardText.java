package org.lotwise.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lotwise.text.WrittenNumber;

/**
 * Tab-separated text as spreadsheets copy it. It is not quite CSV: Excel quotes only cells with a tab or a line break,
 * so a cell may begin with a quote of its own.
 */
public final class ClipboardText {
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=[\t\r\n]|\\z)");
    private static final Pattern PLAIN = Pattern.compile("[^\t\r\n]*+");
    private static final Pattern SPECIAL = Pattern.compile("[\t\r\n\"]");

    private ClipboardText() {}

    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(ClipboardText::cell).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    public static List<List<String>> read(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher quoted = QUOTED.matcher(text);
        Matcher plain = PLAIN.matcher(text);
        int at = 0;
        while (at < text.length() || !row.isEmpty()) {
            if (quoted.region(at, text.length()).lookingAt()
                    && SPECIAL.matcher(quoted.group(1)).find()) {
                row.add(FormulaGuard.remove(quoted.group(1).replace("\"\"", "\"")));
                at = quoted.end();
            } else if (plain.region(at, text.length()).lookingAt()) {
                row.add(FormulaGuard.remove(plain.group()));
                at = plain.end();
            }
            if (!text.startsWith("\t", at)) {
                rows.add(row);
                row = new ArrayList<>();
            }
            at += text.startsWith("\r\n", at) ? 2 : 1;
        }
        return rows;
    }

    private static String cell(String text) {
        String safe = text.startsWith("-") && WrittenNumber.of(text).isPresent() ? text : FormulaGuard.add(text);
        boolean needsQuotes = safe.startsWith("\"") || safe.chars().anyMatch(c -> c == '\t' || c == '\r' || c == '\n');
        return needsQuotes ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
