package org.lotwise.io.importing.header;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** The names of columns and units that are understood, in every language at once. They are in vocabulary.properties. */
public final class Vocabulary {
    private static final Map<String, Name> COLUMNS = new HashMap<>();
    private static final Map<String, String> UNITS = new HashMap<>();
    private static final Map<String, String> CHOICES = new HashMap<>();

    private static final Map<String, Set<String>> PHRASES = new HashMap<>();
    private static final Map<String, List<String>> PARTS = new HashMap<>();
    private static final int LONGEST_PHRASE = 6;

    /** What a column name means. Of two columns with one role, the one of the lower rank is used. */
    record Name(Role role, int rank) {}

    static {
        Properties all = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.properties")),
                StandardCharsets.UTF_8)) {
            all.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String key : all.stringPropertyNames()) {
            String id = key.substring(key.indexOf('/') + 1);
            String[] ranks = all.getProperty(key).split("\\|", -1);
            Role role = key.startsWith("column/") ? Role.of(id).orElseThrow() : Role.IGNORED;
            for (int rank = 0; rank < ranks.length; rank++) {
                for (String name : names(ranks[rank])) {
                    if (key.startsWith("column/")) {
                        COLUMNS.put(name, new Name(role, rank));
                    } else if (key.startsWith("words/")) {
                        PHRASES.computeIfAbsent(id, absent -> new HashSet<>()).add(name);
                        if (name.startsWith("*")) {
                            PARTS.computeIfAbsent(id, absent -> new ArrayList<>())
                                    .add(name.substring(1));
                        }
                    } else if (!key.startsWith("corner/")) {
                        (key.startsWith("unit/") ? UNITS : CHOICES).put(name, id);
                    }
                }
            }
        }
        addCorners(all);
        addOwnNames();
    }

    private Vocabulary() {}

    static @Nullable Name column(String joinedWords) {
        return COLUMNS.get(joinedWords);
    }

    /** What a word of a unit stands for, such as "month" or "=kg"; "" if it is unknown. */
    static String unit(String word) {
        return UNITS.getOrDefault(word, "");
    }

    /** The id of a choice that is written in any of its usual ways; else the text itself. */
    public static String choice(String text) {
        return CHOICES.getOrDefault(Word.key(text), text);
    }

    /** Whether a text is one of the phrases of a kind, which are listed under "words/". */
    public static boolean says(String kind, String text) {
        return text.length() <= Column.LONGEST_HEADER && phrases(kind).contains(Word.key(text));
    }

    /** Whether it has one of them among its words. A phrase listed with a star may also be part of a word, as in "Kartonpreis". */
    public static boolean mentions(String kind, String text) {
        List<Word> words = Word.split(text.substring(0, Math.min(text.length(), Column.LONGEST_HEADER)));
        Set<String> phrases = phrases(kind);
        for (int first = 0; first < words.size(); first++) {
            for (int end = first + 1; end <= Math.min(words.size(), first + LONGEST_PHRASE); end++) {
                if (phrases.contains(Word.joined(words.subList(first, end)))) {
                    return true;
                }
            }
        }
        return words.stream().anyMatch(word -> hasPart(kind, word.text()));
    }

    /** Whether one word, as {@link Word} writes it, is or has one of them. This is quick enough for every cell. */
    static boolean lists(String kind, String word) {
        return phrases(kind).contains(word) || hasPart(kind, word);
    }

    private static boolean hasPart(String kind, String word) {
        for (String part : PARTS.getOrDefault(kind, List.of())) {
            if (word.contains(part)) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> phrases(String kind) {
        return Objects.requireNonNull(PHRASES.get(kind), kind);
    }

    // A field's label is a name for its column, unless it already stands for something else.
    private static void addOwnNames() {
        for (Field field : Field.values()) {
            for (Language language : Language.values()) {
                if (RangeField.of(field).isEmpty()) {
                    COLUMNS.merge(
                            Word.key(Texts.in(language, field.textKey() + ".label")),
                            new Name(Role.of(field), 0),
                            (listed, own) -> listed.role().isQualifier() ? own : listed);
                }
            }
        }
    }

    // A corner's column is named after its cost: "Holding cost (lowest)".
    private static void addCorners(Properties all) {
        for (RangeField range : RangeField.values()) {
            Role base = Role.of(range.nominal().orElse(range.corners().get(0)));
            List<String> names = COLUMNS.entrySet().stream()
                    .filter(entry -> entry.getValue().role().equals(base))
                    .map(Map.Entry::getKey)
                    .toList();
            if (range.nominal().isEmpty()) {
                names.forEach(COLUMNS::remove);
            }
            for (int corner = 0; corner < RangeField.CORNERS; corner++) {
                Name name = new Name(Role.of(range.corners().get(corner)), 0);
                for (String suffix : names(all.getProperty("corner/" + (corner + 1)))) {
                    names.forEach(prefix -> COLUMNS.put(prefix + suffix, name));
                }
            }
        }
    }

    private static List<String> names(String list) {
        List<String> names = new ArrayList<>(List.of(list.replace(" ", "").split(",", -1)));
        names.removeIf(String::isEmpty);
        return names;
    }
}
