package org.lotwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lotwise.Launcher;

class WindowStartTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItSaysSoAndGivesTheCommand() throws Exception {
        ProcessBuilder launcher = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=en",
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName());
        launcher.environment().remove("DISPLAY");
        Process process = launcher.redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("no display", "solve sample-instances/paper-example.json")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
