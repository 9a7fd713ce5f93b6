package org.lotwise.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the Java API to what was released, and to what docs/api.md lists. */
class JavaApiTest {
    private static final Path CLASSES = Path.of("target/classes");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        List<String> present = Signatures.promisedTypes(CLASSES).stream()
                .flatMap(type -> Signatures.of(type).stream())
                .toList();
        // A release copies this file over the frozen one.
        Files.write(Path.of("target/api-signatures.txt"), present);
        List<String> missing = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/api/released.txt")));
        assertThat(missing).isNotEmpty();

        missing.removeAll(Set.copyOf(present));

        assertThat(missing).as("released, and now gone or changed").isEmpty();
    }

    @Test
    void aPublicTypeIsListedInTheDocsOrMarkedAsInternal() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|(.*)\\|$")
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .flatMap(row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(type -> "org.lotwise." + row.group(1) + "." + type.group(1)))
                .toList();

        assertThat(Signatures.promisedTypes(CLASSES).stream()
                        .filter(type -> type.getEnclosingClass() == null)
                        .map(Class::getName))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void noPromisedSignatureShowsAnInternalType() throws IOException {
        List<Class<?>> promised = Signatures.promisedTypes(CLASSES);
        Set<String> names = promised.stream()
                .map(type -> type.getName().replace("org.lotwise.", ""))
                .collect(Collectors.toSet());
        Pattern ownType = Pattern.compile("(?<![\\w.])(?!java\\.)(?:[a-z]+\\.)+[A-Z][\\w$]*");

        assertThat(promised.stream()
                        .flatMap(type -> Signatures.of(type).stream())
                        .filter(fact ->
                                ownType.matcher(fact).results().anyMatch(type -> !names.contains(type.group()))))
                .isEmpty();
    }
}
