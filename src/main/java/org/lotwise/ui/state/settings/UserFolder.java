package org.lotwise.ui.state.settings;

import java.nio.file.Path;

/** Where settings, autosaved work and the log are kept. The system property lotwise.home names another place. */
public final class UserFolder {
    private UserFolder() {}

    public static Path locate() {
        String chosen = System.getProperty("lotwise.home", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        Path home = Path.of(System.getProperty("user.home", "."));
        if (system.startsWith("Windows")) {
            return fromEnvironment("APPDATA", home).resolve("Lotwise");
        }
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Lotwise");
        }
        return fromEnvironment("XDG_DATA_HOME", home.resolve(".local/share")).resolve("lotwise");
    }

    private static Path fromEnvironment(String variable, Path fallback) {
        String value = System.getenv(variable);
        return value == null || value.isBlank() ? fallback : Path.of(value);
    }
}
