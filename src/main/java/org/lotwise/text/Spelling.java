package org.lotwise.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lotwise.api.Internal;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Spelling() {}

    /** The known name that the fewest edits turn the text into, ignoring case; empty if none is known. */
    public static Optional<String> nearest(String text, Collection<String> known) {
        String nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (String name : known) {
            int edits = distance(text, name);
            if (edits < fewest) {
                fewest = edits;
                nearest = name;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Like {@link #nearest}, but only where the two are alike enough for a slip of the fingers. */
    public static Optional<String> likelyMeant(String text, Collection<String> known) {
        return nearest(text, known).filter(name -> distance(text, name) <= Math.max(1, name.length() / 3));
    }

    private static int distance(String first, String second) {
        String from = comparable(first);
        String to = comparable(second);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    private static String comparable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** What is left of a name without its case and spacing. Names with the same key are one name. */
    @Internal
    public static String key(String name) {
        return SPACES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Turns a typed name into the known one that it is, apart from case and spacing. Other names stay as they are. */
    @Internal
    public static UnaryOperator<String> asKnown(Collection<String> known) {
        Map<String, String> spellings = new HashMap<>();
        known.forEach(name -> spellings.put(name, name));
        known.forEach(name -> spellings.putIfAbsent(key(name), name));
        return typed -> spellings.getOrDefault(typed, spellings.getOrDefault(key(typed), typed));
    }
}
