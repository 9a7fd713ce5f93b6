package org.lotwise.ui.state.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Language;
import org.lotwise.ui.state.task.Watch;

/** The user's choices that outlast a run. A setting that cannot be read has its default; one that cannot be saved lasts this run. */
public final class Settings {
    private static final int MOST_RECENT = 8;
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());

    private final Path file;
    private final Properties values;
    private final ImportMemory imports;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Language> language = new SimpleObjectProperty<>();

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        values = read();
        imports = new ImportMemory(folder);
        keep("dark", dark);
        keep("presentation", presenting);
        String tag = values.getProperty("language", "");
        language.set(Arrays.stream(Language.values())
                .filter(known -> known.tag().equals(tag))
                .findFirst()
                .orElse(Language.of(Locale.getDefault())));
        Watch.changes(() -> store("language", language.get().tag()), language);
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether all text is enlarged for a projector. */
    public BooleanProperty presenting() {
        return presenting;
    }

    public ObjectProperty<Language> language() {
        return language;
    }

    public ImportMemory imports() {
        return imports;
    }

    /** The latest first. */
    public List<Path> recentFiles() {
        List<Path> files = new ArrayList<>();
        for (String line :
                values.getProperty("recent", "").lines().limit(MOST_RECENT).toList()) {
            try {
                files.add(Path.of(line));
            } catch (InvalidPathException e) {
                LOG.log(System.Logger.Level.DEBUG, "Skipped a recent file that is no path", e);
            }
        }
        return files;
    }

    public void addRecentFile(Path opened) {
        values.setProperty("recent", read().getProperty("recent", values.getProperty("recent", "")));
        store(
                "recent",
                Stream.concat(Stream.of(opened), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    /** Where the window was when it was last closed. */
    public Optional<Rectangle2D> windowBounds() {
        double[] numbers = Arrays.stream(values.getProperty("window", "").split(" ", -1))
                .mapToDouble(Row::parse)
                .filter(Double::isFinite)
                .toArray();
        return numbers.length == 4 && numbers[2] > 0 && numbers[3] > 0
                ? Optional.of(new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]))
                : Optional.empty();
    }

    public void setWindowBounds(Rectangle2D bounds) {
        store("window", bounds.getMinX() + " " + bounds.getMinY() + " " + bounds.getWidth() + " " + bounds.getHeight());
    }

    private void keep(String key, BooleanProperty flag) {
        flag.set(Boolean.parseBoolean(values.getProperty(key)));
        Watch.changes(() -> store(key, Boolean.toString(flag.get())), flag);
    }

    /** Changes one key of the file as it is now, so that what another running copy has stored stays. */
    private void store(String key, String value) {
        values.setProperty(key, value);
        Properties onDisk = read();
        onDisk.setProperty(key, value);
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            SafeFiles.write(file, out -> onDisk.store(out, "Lotwise settings"));
        } catch (IOException | InputException e) {
            LOG.log(System.Logger.Level.WARNING, "The settings could not be saved", e);
        }
    }

    private Properties read() {
        Properties found = new Properties();
        try {
            found.load(new ByteArrayInputStream(SafeFiles.read(file)));
        } catch (IOException | IllegalArgumentException | InputException e) {
            LOG.log(System.Logger.Level.DEBUG, "No readable settings", e);
        }
        return found;
    }
}
