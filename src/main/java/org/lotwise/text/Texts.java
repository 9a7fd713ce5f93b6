package org.lotwise.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.lotwise.api.Internal;

/**
 * Looks up text in the current language. Thread-safe.
 *
 * <p>The first word of a key names its bundle. In a text, {@code {0}} stands for the first argument, and
 * {@code {0|item|items}} for the word that suits its count. {@link java.text.MessageFormat} is not used because it
 * swallows apostrophes and rounds numbers to three decimals, which would falsify the values that errors quote.
 */
public final class Texts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^|}]*)\\|([^}]*))?}");
    private static final int LONGEST_QUOTE = 60;
    private static final Map<String, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();
    private static volatile Language language = Language.of(Locale.getDefault());

    private Texts() {}

    public static Language language() {
        return language;
    }

    public static void setLanguage(Language chosen) {
        language = chosen;
    }

    public static String get(String key, Object... arguments) {
        return in(language, key, arguments);
    }

    /** The text in a given language, whatever the current one is. */
    public static String in(Language wanted, String key, Object... arguments) {
        String bundle = key.substring(0, key.indexOf('.')) + wanted.bundleSuffix();
        String text = BUNDLES.computeIfAbsent(bundle, Texts::load).getString(key);
        if (arguments.length == 0) {
            return text;
        }
        return PLACEHOLDER.matcher(text).replaceAll(match -> Matcher.quoteReplacement(fill(match, arguments)));
    }

    /** A user's text cut to a length that fits in a message, on one line. */
    public static String excerpt(String text) {
        String cut = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
        return cut.replaceAll("\\p{Cntrl}+", " ");
    }

    private static String fill(MatchResult match, Object[] arguments) {
        Object argument = arguments[Integer.parseInt(match.group(1))];
        if (!(argument instanceof Number number)) {
            return argument.toString();
        }
        if (match.group(2) != null) {
            return match.group(number.doubleValue() == 1 ? 2 : 3);
        }
        return Numbers.plain(number.doubleValue());
    }

    private static ResourceBundle load(String bundle) {
        try (InputStream in = Objects.requireNonNull(Texts.class.getResourceAsStream(bundle + ".properties"), bundle)) {
            return new PropertyResourceBundle(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether there is a text with this key, for the few that are optional. */
    @Internal
    public static boolean has(String key) {
        return BUNDLES.computeIfAbsent(key.substring(0, key.indexOf('.')), Texts::load)
                .containsKey(key);
    }

    /** Sentences as one paragraph. A space goes between them, but not after a Chinese stop, which has its own room. */
    @Internal
    public static String sentences(List<String> sentences) {
        StringBuilder all = new StringBuilder();
        for (String sentence : sentences) {
            boolean spaced = all.isEmpty() || sentence.isEmpty() || "。：；！？".indexOf(all.charAt(all.length() - 1)) >= 0;
            all.append(spaced ? "" : " ").append(sentence);
        }
        return all.toString();
    }

    /** Likewise. */
    @Internal
    public static String sentences(String... sentences) {
        return sentences(List.of(sentences));
    }

    /** Likewise, as a collector. */
    @Internal
    public static Collector<String, ?, String> joiningSentences() {
        return Collectors.collectingAndThen(Collectors.toList(), Texts::sentences);
    }
}
