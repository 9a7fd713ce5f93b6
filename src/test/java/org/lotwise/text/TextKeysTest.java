package org.lotwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles in step with each other and with the source. A literal that ends in "." stands for all keys below it. */
class TextKeysTest {
    private static final Path BUNDLES = Path.of("src/main/resources/org/lotwise/text");
    private static final Map<String, String> ENGLISH = texts(false);
    private static final Map<String, String> CHINESE = texts(true);
    private static final Set<String> LITERALS = keyLiterals();

    @Test
    void bothLanguagesHaveTheSameKeys() {
        assertThat(CHINESE.keySet()).containsExactlyInAnyOrderElementsOf(ENGLISH.keySet());
    }

    @Test
    void aTranslationShowsTheSameArguments() {
        assertThat(ENGLISH.keySet().stream()
                        .filter(key -> !shown(ENGLISH.get(key)).equals(shown(CHINESE.getOrDefault(key, "")))))
                .isEmpty();
    }

    @Test
    void everyKeyInTheSourceHasAText() {
        assertThat(LITERALS.stream()
                        .filter(literal -> ENGLISH.keySet().stream().noneMatch(key -> covers(literal, key))))
                .isEmpty();
    }

    @Test
    void everyTextIsUsed() {
        assertThat(ENGLISH.keySet().stream()
                        .filter(key -> LITERALS.stream().noneMatch(literal -> covers(literal, key))))
                .isEmpty();
    }

    private static boolean covers(String literal, String key) {
        return literal.endsWith(".") ? key.startsWith(literal) : key.equals(literal) || key.equals(literal + ".hint");
    }

    private static Set<String> shown(String text) {
        return Pattern.compile("\\{\\d+}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Set<String> keyLiterals() {
        String bundles = ENGLISH.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        Pattern literal = Pattern.compile(
                "\"((?:" + bundles + ")\\.(?!(?:css|html|json|csv|xlsx|png|log|properties)\")[\\w.-]*)\"");
        return files(Path.of("src/main/java")).stream()
                .flatMap(file -> literal.matcher(read(file)).results())
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static Map<String, String> texts(boolean chinese) {
        Properties all = new Properties();
        for (Path file : files(BUNDLES)) {
            if (file.toString().contains("_zh_CN") == chinese) {
                try {
                    all.load(new StringReader(read(file)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return all.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, all::getProperty));
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
