package org.lotwise.purchasing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/** A count as it is typed or pasted: on each line an item's code or name, and then its units. */
public final class CountText {
    private static final Pattern COUNT =
            Pattern.compile("(.*?)(?:\\s*[\\t;:=]\\s*|,?\\s+|,(?=\\d+$))([^\\s;:=\"\\p{L}]+|(?<=[\\t;])\\d[\\d ,.]*)");

    private CountText() {}

    /**
     * The units by item. A first line without a number is a header.
     *
     * @throws InputException naming each line that cannot be read
     */
    public static Map<String, Double> read(Draft draft, String text, boolean decimalComma) {
        Map<String, List<String>> known = new HashMap<>();
        for (Field field : List.of(Field.ITEM_NAME, Field.CODE)) {
            known.putAll(draft.rows(Table.ITEMS).stream()
                    .filter(row -> !row.get(field).isEmpty())
                    .collect(Collectors.groupingBy(
                            row -> Spelling.key(row.get(field)),
                            Collectors.mapping(row -> row.get(Field.ITEM_NAME), Collectors.toList()))));
        }
        Map<String, Double> counts = new HashMap<>();
        List<String> faults = new ArrayList<>();
        List<String> lines = text.lines().map(Row::tidy).toList();
        for (int at = 0; at < lines.size(); at++) {
            Matcher parts = COUNT.matcher(lines.get(at));
            String label = parts.matches() ? parts.group(1).replaceAll("^\"|\"$", "") : lines.get(at);
            Optional<Double> units = Optional.of(parts)
                    .filter(Matcher::matches)
                    .flatMap(found -> WrittenNumber.of(found.group(2)))
                    .filter(number -> !number.percent())
                    .map(number -> number.value(decimalComma).doubleValue())
                    .filter(value -> value >= 0 && value <= Row.LARGEST);
            List<String> names = Objects.requireNonNullElse(
                    known.get(Spelling.key(label)),
                    known.getOrDefault(Spelling.key(label.split("\t", -1)[0]), List.of()));
            boolean header = at == 0
                    && lines.size() > 1
                    && names.isEmpty()
                    && lines.get(0).chars().noneMatch(Character::isDigit)
                    && !known.containsKey(Spelling.key(lines.get(0)));
            if (lines.get(at).isEmpty() || header) {
                continue;
            }
            String fault = units.isEmpty()
                    ? "week.count.noNumber"
                    : names.isEmpty()
                            ? "week.count.unknown"
                            : names.size() > 1
                                    ? "week.count.ambiguous"
                                    : counts.put(names.get(0), units.get()) != null ? "week.count.twice" : "";
            if (!fault.isEmpty()) {
                faults.add(Texts.get(
                        fault,
                        at + 1,
                        Texts.excerpt(lines.get(at)),
                        Texts.excerpt(label),
                        Spelling.nearest(label, draft.names(Field.ITEM_NAME)).orElse("")));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return counts;
    }
}
