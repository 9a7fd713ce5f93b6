package org.lotwise.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.InstanceFiles;
import org.lotwise.io.Loaded;
import org.lotwise.io.importing.columns.SheetKind;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.sheet.DecimalMark;
import org.lotwise.io.sheet.FoundTable;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.ImportPreview;
import org.lotwise.io.sheet.Meaning;
import org.lotwise.io.sheet.SheetImport;
import org.lotwise.io.sheet.SheetSource;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.text.Texts;
import picocli.CommandLine.Option;

/** The options that say how to read sheets. */
final class ImportArguments {
    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "cli.option.encoding")
    @Nullable
    String encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", descriptionKey = "cli.option.decimal")
    @Nullable
    String decimal;

    @Option(names = "--supplier", paramLabel = "NAME", descriptionKey = "cli.option.supplier")
    String supplier = "";

    @Option(names = "--column", paramLabel = "HEADER=MEANING", descriptionKey = "cli.option.column")
    List<String> columns = new ArrayList<>();

    @Option(names = "--answer", paramLabel = "TOPIC=VALUE", descriptionKey = "ask.usage")
    List<String> answers = new ArrayList<>();

    @Option(names = "--names", paramLabel = "words|codes", descriptionKey = "ask.usage.names")
    @Nullable
    String names;

    @Option(names = "--sheet", paramLabel = "KIND", descriptionKey = "ask.usage.sheet")
    @Nullable
    String sheet;

    /** For the commands that forecast: a history's average would outrank the forecast. */
    void leaveDemandToForecast() {
        answers.add(0, Topic.DEMAND.id() + "=forecast");
    }

    ImportOptions options(List<Path> files) {
        ImportOptions options = new ImportOptions(
                encoding == null ? null : charset(encoding),
                decimal == null ? null : Arguments.choice("--decimal", decimal, DecimalMark.values(), DecimalMark::id),
                supplier,
                Map.of());
        if (names != null) {
            options = options.withAnswer(
                    Topic.NAMES.id(), Arguments.choice("--names", names, new String[] {"words", "codes"}, id -> id));
        }
        if (sheet != null) {
            options = options.withAnswer(
                    Topic.SHEET.id(),
                    Arguments.choice("--sheet", sheet, SheetKind.values(), SheetKind::id)
                            .id());
        }
        for (String answer : answers) {
            int sign = answer.lastIndexOf('=');
            options = options.withAnswer(
                    sign < 0 ? answer : answer.substring(0, sign).strip(),
                    sign < 0 ? "" : answer.substring(sign + 1).strip());
        }
        if (columns.isEmpty() || files.stream().anyMatch(InstanceFiles::isJson)) {
            return options;
        }
        ImportPreview preview = SheetImport.preview(files, options);
        if (preview.tables().isEmpty()) {
            throw new InputException(preview.faults());
        }
        for (String column : columns) {
            options = withColumn(options, preview.tables(), column);
        }
        return options;
    }

    /** Imports sheets, and counts the rows of long ones on the terminal. */
    Loaded load(List<Path> files, Terminal terminal) {
        ImportOptions options = options(files);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return SheetSource.of(files)
                    .preview(Draft.EMPTY, options, rows -> progress.say(Texts.get("import.rowsRead", rows)))
                    .require();
        }
    }

    private static ImportOptions withColumn(ImportOptions options, List<FoundTable> tables, String argument) {
        int sign = argument.lastIndexOf('=');
        String header = argument.substring(0, Math.max(0, sign)).strip();
        String id = argument.substring(sign + 1).strip().toLowerCase(Locale.ROOT);
        Meaning meaning = Meaning.of(id)
                .orElseGet(() -> Arguments.choice("--column", id, Meaning.all(2).toArray(Meaning[]::new), Meaning::id));
        List<FoundTable.FoundColumn> all =
                tables.stream().flatMap(table -> table.columns().stream()).toList();
        boolean byHeader = all.stream().anyMatch(column -> column.header().equalsIgnoreCase(header));
        List<FoundTable.FoundColumn> named = all.stream()
                .filter(column -> header.equalsIgnoreCase(byHeader ? column.header() : column.letter()))
                .toList();
        if (header.isEmpty() || named.isEmpty()) {
            throw new InputException(Texts.get("cli.noSuchColumn", Texts.excerpt(argument)));
        }
        ImportOptions changed = options;
        for (FoundTable.FoundColumn column : named) {
            changed = changed.withColumn(column.ref(), meaning);
        }
        return changed;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            String usual =
                    ImportOptions.usualEncodings().stream().map(Charset::name).collect(Collectors.joining(", "));
            throw new InputException(Texts.get("cli.unknownEncoding", Texts.excerpt(name), usual), e);
        }
    }
}
