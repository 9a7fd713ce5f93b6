package org.lotwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Loaded;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Review;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input files, how to read them, and the settings that replace theirs. */
final class InputArguments {
    private static final String NO_LIMIT = "none";

    @Parameters(paramLabel = "INPUT...", arity = "0..*", descriptionKey = "cli.option.input")
    List<Path> files = new ArrayList<>();

    @Option(names = "--major-cost", paramLabel = "COST", descriptionKey = "cli.option.majorCost")
    @Nullable
    String majorCost;

    @Option(names = "--capacity", paramLabel = "VOLUME", descriptionKey = "cli.option.capacity")
    @Nullable
    String capacity;

    @Option(names = "--budget", paramLabel = "AMOUNT", descriptionKey = "cli.option.budget")
    @Nullable
    String budget;

    @Option(names = "--cycle-step-days", paramLabel = "DAYS", descriptionKey = "cli.option.cycleStep")
    @Nullable
    String cycleStep;

    @Mixin
    ImportArguments sheets = new ImportArguments();

    /** An option that replaces a setting of the file. */
    record Setting(Field field, String option, @Nullable String text) {}

    /** The instance, which must be whole. Notes and warnings go to the terminal. */
    Instance instance(Terminal terminal) {
        Review review = load(terminal).review();
        Instance instance = review.require();
        terminal.warnings(review.warnings());
        return instance;
    }

    /** What the files and options hold, finished or not. Notes go to the terminal. */
    Loaded load(Terminal terminal, Setting... more) {
        if (files.isEmpty()) {
            throw new InputException(Texts.get("cli.noInput"));
        }
        Loaded loaded = files.stream().anyMatch(InstanceFiles::isJson)
                ? InstanceFiles.open(files, sheets.options(files))
                : sheets.load(files, terminal);
        terminal.notes(loaded.notes());
        return withSettings(loaded, more);
    }

    /** Refuses, before any solving, an output of the wrong kind or one that would replace an input. */
    void checkOutput(Path output, String... extensions) {
        if (!List.of(extensions).contains(SafeFiles.extensionOf(output))) {
            throw new InputException(Texts.get("file.badExtension", output, "." + String.join(", .", extensions)));
        }
        if (files.stream()
                .anyMatch(file -> file.toAbsolutePath()
                        .normalize()
                        .equals(output.toAbsolutePath().normalize()))) {
            throw new InputException(Texts.get("cli.outputIsInput", output));
        }
    }

    Loaded withSettings(Loaded loaded, Setting... more) {
        Draft draft = loaded.draft();
        if (majorCost != null) {
            draft = draft.withRows(Table.SETTINGS, List.of(draft.settings().with(RangeField.MAJOR_COST, null)));
        }
        Map<Field, String> options = new EnumMap<>(Field.class);
        List<Setting> settings = new ArrayList<>(List.of(
                new Setting(Field.MAJOR_COST, "--major-cost", majorCost),
                new Setting(Field.CAPACITY, "--capacity", capacity),
                new Setting(Field.BUDGET, "--budget", budget),
                new Setting(Field.CYCLE_STEP, "--cycle-step-days", cycleStep)));
        settings.addAll(List.of(more));
        for (Setting setting : settings) {
            if (setting.text() != null) {
                draft = draft.withSetting(setting.field(), cell(setting.option(), setting.text()));
                options.put(setting.field(), setting.option());
            } else if (draft.settings().get(setting.field()).isEmpty()) {
                options.put(
                        setting.field(),
                        Texts.get(
                                "cli.fileOrOption",
                                loaded.places().describe(new Cell(setting.field(), 0)),
                                setting.option()));
            }
        }
        Places places = cell -> Objects.requireNonNullElseGet(
                options.get(cell.field()), () -> loaded.places().describe(cell));
        return new Loaded(draft, places, loaded.notes());
    }

    private static String cell(String option, String text) {
        try {
            return text.equalsIgnoreCase(NO_LIMIT) ? "" : Numbers.canonical(Arguments.number(text));
        } catch (InputException e) {
            throw new InputException(Texts.get("model.at", option, e.getMessage()), e);
        }
    }
}
