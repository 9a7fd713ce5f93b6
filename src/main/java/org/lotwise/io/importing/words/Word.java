package org.lotwise.io.importing.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotwise.text.WrittenDate;

/**
 * A word of a column name or a unit, in lower case and without accents. A number, a sign such as % or €, and a Chinese
 * character are each a word.
 */
public record Word(String text, boolean bracketed) {
    /** Stands for words of a header whose sense has been taken, and which are no part of its unit. */
    static final Word SPENT = new Word("the", false);

    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PER_ANNUM = Pattern.compile("\\bp\\.? ?a\\b(?! ht)");
    private static final Pattern WORKING_DAYS = Pattern.compile(
            "(?:working|business|work) ?days?|(?:werk|arbeits)tagen?|jours? ouvr(?:e|able)s?|dias? (?:habil(?:es)?|laborables?)|个?工作日");

    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[.,' ](?=\\d{3}(?!\\d))");
    private static final Pattern TOKEN = Pattern.compile(
            "(?:[cd]?m|ft)[23](?!\\d)|\\d+(?:[.,]\\d+)?|\\p{IsHan}|[\\p{L}&&[^\\p{IsHan}]]+|[%/#\\p{Sc}()\\[\\]【】]");

    public static List<Word> split(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        plain = CAMEL.matcher(ACCENTS.matcher(plain).replaceAll("")).replaceAll(" ");
        plain = PER_ANNUM.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("per year");
        plain = WORKING_DAYS.matcher(plain.replace("'ve", "")).replaceAll(" workdays ");

        Matcher tokens = TOKEN.matcher(GROUPING.matcher(plain).replaceAll(""));
        List<Word> words = new ArrayList<>();
        int depth = 0;
        while (tokens.find()) {
            switch (tokens.group()) {
                case "(", "[", "【" -> depth++;
                case ")", "]", "】" -> depth--;
                case "/" -> words.add(new Word("per", depth > 0));
                case "#" -> words.add(new Word("no", depth > 0));
                default -> words.add(new Word(tokens.group(), depth > 0));
            }
        }
        return words;
    }

    public boolean is(Cue cue) {
        return Lexicon.lists(cue, text);
    }

    public boolean is(Sense sense) {
        Set<Sense> senses = Lexicon.senses(text);
        return senses == null ? text.length() > 4 && sense.isIn(text) : senses.contains(sense);
    }

    public Measure measure() {
        return Lexicon.measure(text);
    }

    /** The runs of letters of a text, found in a fraction of the time that {@link #split} takes. */
    public static List<Word> roughly(String text) {
        String plain = (Normalizer.isNormalized(text, Normalizer.Form.NFKD)
                        ? text
                        : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                                .replaceAll(""))
                .toLowerCase(Locale.ROOT);
        List<Word> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            boolean han = i < plain.length() && Character.isIdeographic(plain.charAt(i));
            if (han || i == plain.length() || !Character.isLetter(plain.charAt(i))) {
                if (i > start) {
                    words.add(new Word(plain.substring(start, i), false));
                }
                if (han) {
                    words.add(new Word(plain.substring(i, i + 1), false));
                }
                start = i + 1;
            }
        }
        return words;
    }

    public boolean isNumber() {
        return Character.isDigit(text.charAt(0));
    }

    public boolean isPer() {
        return is(Cue.PER);
    }

    public boolean isMonth() {
        return WrittenDate.month(text) > 0;
    }

    public boolean isContainer() {
        return measure().isContainer();
    }

    /** The words run together, so that "Min. Qty", "min_qty" and "MinQty" are the same. */
    static String joined(List<Word> words) {
        StringBuilder joined = new StringBuilder();
        words.forEach(word -> joined.append(word.text()));
        return joined.toString();
    }

    public static String key(String text) {
        return joined(split(text));
    }
}
