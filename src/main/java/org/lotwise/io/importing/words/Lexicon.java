package org.lotwise.io.importing.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/** The words that are understood, in every language at once. They are in the files of this package. */
public final class Lexicon {
    private static final List<String> FILES = List.of("en", "de", "fr", "es", "zh", "other", "cells");

    /** The fields that a header claims by its words. Their labels are everyday words, and no terms of the model. */
    private static final Set<Field> EVERYDAY = EnumSet.of(
            Field.NAME,
            Field.CURRENCY,
            Field.ITEM_NAME,
            Field.DEMAND,
            Field.VOLUME,
            Field.SUPPLIER_NAME,
            Field.OFFER_ITEM,
            Field.OFFER_SUPPLIER,
            Field.LEAD_TIME,
            Field.BREAK_ITEM,
            Field.BREAK_SUPPLIER,
            Field.FROM,
            Field.PRICE,
            Field.STOCK,
            Field.SAFETY_STOCK);

    private static final Map<String, Set<Sense>> SENSES = new HashMap<>();
    private static final Map<String, Term> TERMS = new HashMap<>();
    private static final List<String> ENDINGS = new ArrayList<>();
    private static final Map<Cue, Set<String>> CUES = new EnumMap<>(Cue.class);
    private static final Map<String, Double> COUNTS = new HashMap<>();
    private static final Map<String, Measure> MEASURES = new HashMap<>();
    private static final Map<String, String> CHOICES = new HashMap<>();
    private static final Map<String, Integer> CORNERS = new HashMap<>();

    /**
     * One of the model's own terms, such as "holding cost".
     *
     * @param vague whether it may as well be about an item, as "capacity" may
     */
    public record Term(Field field, boolean vague) {}

    static {
        FILES.forEach(file -> entries(Lexicon.class, file).forEach(Lexicon::add));
        addCorners();
        // A field's label is a name for its column.
        for (Field field : Field.values()) {
            for (Language language : Language.values()) {
                if (RangeField.of(field).isEmpty() && !EVERYDAY.contains(field)) {
                    TERMS.putIfAbsent(Word.key(Texts.in(language, field.textKey() + ".label")), new Term(field, false));
                }
            }
        }
    }

    private Lexicon() {}

    /** The entries of a file beside a class, in their order. */
    public static Map<String, String> entries(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name + ".properties"), name)) {
            Map<String, String> entries = new LinkedHashMap<>();
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\\\\\\R", "")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" = ", 2))
                    .forEach(parts -> entries.put(parts[0], parts[1]));
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The id of a choice that is written in any of its usual ways; else the text itself. */
    public static String choice(String text) {
        return CHOICES.getOrDefault(Word.key(text), text);
    }

    static String constant(String id) {
        return id.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    static @Nullable Set<Sense> senses(String phrase) {
        return SENSES.get(phrase);
    }

    static @Nullable Term term(String phrase) {
        return TERMS.get(phrase);
    }

    static List<String> endings() {
        return ENDINGS;
    }

    static boolean lists(Cue cue, String phrase) {
        return Objects.requireNonNull(CUES.get(cue)).contains(phrase);
    }

    /** 12 for "dozen"; 0 for a word that is no number. */
    static double count(String word) {
        return COUNTS.getOrDefault(word, 0.0);
    }

    static Measure measure(String word) {
        String singular = word.length() > 4 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return MEASURES.getOrDefault(word, MEASURES.getOrDefault(singular, Measure.NONE));
    }

    private static void add(String key, String lists) {
        String id = key.substring(key.indexOf('.') + 1);
        String[] ranks = lists.replace(" ", "").split("\\|", -1);
        for (int rank = 0; rank < ranks.length; rank++) {
            for (String word : ranks[rank].isEmpty() ? new String[0] : ranks[rank].split(",", -1)) {
                switch (key.substring(0, key.indexOf('.') + 1)) {
                    case "field." -> TERMS.put(word, new Term(Field.valueOf(constant(id)), rank > 0));
                    case "cue." ->
                        CUES.computeIfAbsent(Cue.valueOf(constant(id)), absent -> new HashSet<>())
                                .add(word);
                    case "count." -> COUNTS.put(word, Double.valueOf(id));
                    case "measure." -> MEASURES.put(word, Measure.of(id));
                    case "corner." -> CORNERS.put(word, Integer.parseInt(id) - 1);
                    case "choice." -> CHOICES.put(word, id);
                    default -> addSense(word, Sense.of(id));
                }
            }
        }
    }

    private static void addSense(String word, Sense sense) {
        SENSES.computeIfAbsent(word.replace("*", ""), absent -> EnumSet.noneOf(Sense.class))
                .add(sense);
        if (word.startsWith("*")) {
            ENDINGS.add(word.substring(1));
        }
    }

    /** A corner's column is named after its cost: "Holding cost (lowest)". */
    private static void addCorners() {
        for (RangeField range : RangeField.values()) {
            Field base = range.nominal().orElse(range.corners().get(0));
            Set<String> names = new HashSet<>();
            TERMS.forEach((name, term) -> {
                if (term.field() == base) {
                    names.add(name);
                }
            });
            Arrays.stream(Language.values())
                    .forEach(language -> names.add(Word.key(Texts.in(language, base.textKey() + ".label"))));
            if (range.nominal().isEmpty()) {
                names.forEach(TERMS::remove);
            }
            CORNERS.forEach((suffix, corner) -> names.forEach(
                    name -> TERMS.put(name + suffix, new Term(range.corners().get(corner), false))));
        }
    }
}
