package org.lotwise.io.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/** The faults and notes of an import. Notes of a kind are counted, so that a long file gives one and not thousands. */
public final class Messages {
    private static final int MOST_FAULTS = 1_000;
    private static final int MOST_NOTES = 200;

    private final Set<String> faults = new LinkedHashSet<>();
    private final Map<List<String>, Note> notes = new LinkedHashMap<>();

    private static final class Note {
        final String text;
        int repeats;

        Note(String text) {
            this.text = text;
        }
    }

    public static InputException refusal(String place, String key, Object... arguments) {
        return new InputException(at(place, key, arguments));
    }

    static String at(String place, String key, Object... arguments) {
        return Texts.get("model.at", place, Texts.get(key, arguments));
    }

    public static String row(String source, int number) {
        return Texts.get("sheet.row", source, String.valueOf(number));
    }

    /** Notes a fault and goes on, until there are so many that reading further is of no use. */
    public void fault(String place, String key, Object... arguments) {
        faults.add(at(place, key, arguments));
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException(Texts.get("sheet.tooManyFaults"));
        }
    }

    public void add(InputException refusal) {
        faults.addAll(refusal.faults());
    }

    public void note(String place, String key, Object... arguments) {
        String text = at(place, key, arguments);
        if (notes.size() < MOST_NOTES) {
            notes.putIfAbsent(List.of(text), new Note(text));
        }
    }

    /** A note of which only the first on each subject is kept. */
    public void noteOnce(String place, String subject, String key, Object... arguments) {
        if (notes.size() < MOST_NOTES) {
            notes.computeIfAbsent(List.of(subject, key, ""), absent -> new Note(at(place, key, arguments)));
        }
    }

    /** A note on a row with several values. They are worked out only for a source's first of each kind. */
    public void noteOnRow(String source, int number, String key, Supplier<List<Object>> values) {
        Note first = notes.get(List.of(source, key));
        if (first != null) {
            first.repeats++;
        } else if (notes.size() < MOST_NOTES) {
            notes.put(
                    List.of(source, key),
                    new Note(at(row(source, number), key, values.get().toArray())));
        }
    }

    /** A note on a row. Only a source's first of each kind is worded. */
    public void noteOnRow(String source, int number, String key, String text) {
        noteOnRow(source, number, key, () -> List.of(Texts.excerpt(text)));
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<String> notes() {
        return notes.values().stream()
                .map(note -> note.repeats == 0 ? note.text : Texts.get("sheet.likewise", note.text, note.repeats))
                .toList();
    }
}
