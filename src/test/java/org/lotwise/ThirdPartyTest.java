package org.lotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ThirdPartyTest {
    @Test
    void theListNamesExactlyWhatTheBuildBundles() throws IOException {
        String table = Files.readAllLines(Path.of("THIRD-PARTY.md")).stream()
                .filter(line -> line.startsWith("|"))
                .collect(Collectors.joining());
        assertThat(found("`([\\w-]+)`", table))
                .isEqualTo(found(":([\\w-]+):jar:", Files.readString(Path.of("target/bundled.txt"))))
                .contains("openpdf");
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    void everyLicenceTextThatItNamesIsBundled() throws IOException {
        assertThat(found("in ([\\w/-]+/[\\w-]+\\.txt)", Files.readString(Path.of("THIRD-PARTY.md"))))
                .isNotEmpty()
                .allMatch(text -> ThirdPartyTest.class.getResource("/" + text) != null);
    }
}
