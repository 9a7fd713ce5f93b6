package org.lotwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Loaded;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Places;
import org.lotwise.model.draft.Review;
import org.lotwise.text.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves the input in another format. It may be unfinished, but not wrong. */
final class ConvertCommand implements Command {
    @Mixin
    InputArguments input = new InputArguments();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.converted")
    Path output = Path.of("");

    @Option(names = "--template", descriptionKey = "cli.option.template")
    boolean template;

    @Override
    public ExitStatus run(Terminal terminal) {
        if (template && !input.files.isEmpty()) {
            throw new InputException(Texts.get("cli.templateWithInput"));
        }
        Loaded loaded = template
                ? input.withSettings(new Loaded(Draft.EMPTY, Places.IN_TABLES, List.of()))
                : input.load(terminal);
        List<String> warnings = check(loaded.review());
        warnings.addAll(InstanceFiles.save(loaded.draft(), output));
        terminal.warnings(warnings);
        return ExitStatus.DONE;
    }

    private List<String> check(Review review) {
        if (!review.wrongValues().isEmpty()) {
            throw new InputException(review.wrongValues());
        }
        List<String> warnings = new ArrayList<>(template ? List.of() : review.errors());
        warnings.addAll(review.warnings());
        return warnings;
    }
}
