package org.lotwise.ui.state.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
    private final Properties before = (Properties) System.getProperties().clone();

    @AfterEach
    void restore() {
        List.of("lotwise.home", "os.name").forEach(name -> System.setProperty(name, before.getProperty(name, "")));
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X, Library/Application Support/Lotwise", "Windows 11, Lotwise", "Linux, lotwise"})
    void followsEachSystemsCustomUnlessAFolderIsNamed(String system, String ending) {
        System.setProperty("os.name", system);
        System.setProperty("lotwise.home", "");
        assertThat(UserFolder.locate()).endsWithRaw(Path.of(ending)).isAbsolute();

        System.setProperty("lotwise.home", "elsewhere");
        assertThat(UserFolder.locate()).isEqualTo(Path.of("elsewhere"));
    }
}
