package org.lotwise.cli;

import java.nio.file.Path;
import org.lotwise.io.InstanceFiles;
import org.lotwise.model.draft.Draft;
import org.lotwise.teaching.experiment.InstanceGenerator;
import picocli.CommandLine.Option;

/** Writes a made-up instance, the same for the same options. */
final class GenerateCommand implements Command {
    private static final InstanceGenerator USUAL = InstanceGenerator.USUAL;

    @Option(names = "--items", paramLabel = "N", descriptionKey = "cli.option.items")
    int items = USUAL.items();

    @Option(names = "--suppliers", paramLabel = "N", descriptionKey = "cli.option.suppliers")
    int suppliers = USUAL.suppliers();

    @Option(names = "--tightness", paramLabel = "FRACTION", descriptionKey = "cli.option.tightness")
    double tightness = USUAL.tightness();

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.option.instanceSeed")
    long seed = USUAL.seed();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.converted")
    Path output = Path.of("");

    @Override
    public ExitStatus run(Terminal terminal) {
        terminal.warnings(InstanceFiles.save(
                Draft.of(new InstanceGenerator(items, suppliers, tightness, seed).instance()), output));
        return ExitStatus.DONE;
    }
}
