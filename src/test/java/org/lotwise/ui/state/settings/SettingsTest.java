package org.lotwise.ui.state.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.text.Language;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void theFrozenFileOfTheFirstReleaseIsReadWhole() {
        Settings settings = new Settings(Path.of("src/test/resources/frozen/user-folder-1"));

        assertThat(settings.dark().get()).isTrue();
        assertThat(settings.presenting().get()).isTrue();
        assertThat(settings.language().get()).isEqualTo(Language.CHINESE);
        assertThat(settings.recentFiles()).containsExactly(Path.of("/plans/a.json"), Path.of("/plans/b.json"));
        assertThat(settings.windowBounds()).contains(new Rectangle2D(10, 20, 1100, 720));
    }

    @Test
    void twoCopiesKeepEachOthersChoices() {
        Settings first = new Settings(folder);
        Settings second = new Settings(folder);
        first.dark().set(true);
        first.addRecentFile(Path.of("a.json"));
        second.addRecentFile(Path.of("b.json"));

        assertThat(new Settings(folder).dark().get()).isTrue();
        assertThat(new Settings(folder).recentFiles()).containsExactly(Path.of("b.json"), Path.of("a.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dark=\\uZZ", "\0\0\0", "window=NaN x 1\nlanguage=tlh\nrecent=\\u0000"})
    void aDamagedFileGivesTheDefaults(String content) throws IOException {
        Files.writeString(folder.resolve("settings.properties"), content);
        Settings settings = new Settings(folder);

        assertThat(settings.dark().get()).isFalse();
        assertThat(settings.language().get()).isEqualTo(Language.ENGLISH);
        assertThat(settings.recentFiles()).isEmpty();
        assertThat(settings.windowBounds()).isEmpty();
    }
}
