package org.lotwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.report.HomeworkPages;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.model.InputException;
import org.lotwise.teaching.Homework;
import org.lotwise.text.Texts;
import picocli.CommandLine.Option;

/** Writes a sheet of exercises in several variants, and its key beside it. */
final class HomeworkCommand implements Command {
    @Option(names = "--variants", paramLabel = "N", descriptionKey = "cli.option.variants")
    int variants = Homework.USUAL_VARIANTS;

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.option.instanceSeed")
    long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            descriptionKey = "cli.option.homework")
    Path output = Path.of("");

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        if (!SafeFiles.extensionOf(output).equals("html")) {
            throw new InputException(Texts.get("file.badExtension", output, ".html"));
        }
        List<Homework> all = Homework.variants(seed, variants);
        HtmlReport.save(HomeworkPages.sheet(all, seed), output);
        HtmlReport.save(HomeworkPages.key(all, seed), HomeworkPages.keyFile(output));
        terminal.println(Texts.get("homework.saved", output, HomeworkPages.keyFile(output)));
        return ExitStatus.DONE;
    }
}
