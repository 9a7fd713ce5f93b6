package org.lotwise.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.io.sheet.DraftSheets;
import org.lotwise.io.sheet.ImportOptions;
import org.lotwise.io.sheet.SheetImport;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.text.Texts;

/** Opens and saves instances in every format, by the files' extensions. */
public final class InstanceFiles {
    private InstanceFiles() {}

    /** Whether a file is opened as JSON, and not imported as tables. */
    public static boolean isJson(Path file) {
        return SafeFiles.extensionOf(file).equals("json") || (!isSheet(file) && startsWithBrace(file));
    }

    /** Like {@link #open(List, ImportOptions)}, detecting all that can be. */
    public static Loaded open(List<Path> files) {
        return open(files, ImportOptions.DETECT);
    }

    /**
     * Reads one JSON file, or any number of workbooks and CSV files. The result may be unfinished.
     *
     * @throws InputException with every fault of reading and, from sheets, every wrong value
     */
    public static Loaded open(List<Path> files, ImportOptions options) {
        Optional<Path> json = files.stream().filter(InstanceFiles::isJson).findFirst();
        if (json.isEmpty()) {
            return SheetImport.preview(files, options).require();
        }
        if (files.size() > 1) {
            throw new InputException(Texts.get("file.jsonAlone", json.get()));
        }
        return InstanceJson.open(json.get());
    }

    /**
     * Saves atomically as .json, .xlsx, .csv or .tsv.
     *
     * @return warnings of what the format cannot hold; JSON holds everything
     * @throws InputException for any other extension, or if the file cannot be written
     */
    public static List<String> save(Draft draft, Path file) {
        if (isSheet(file)) {
            return DraftSheets.save(draft, file);
        }
        if (!SafeFiles.extensionOf(file).equals("json")) {
            throw new InputException(Texts.get("file.badExtension", file, ".json, .xlsx, .csv, .tsv"));
        }
        InstanceJson.save(draft, file);
        return List.of();
    }

    private static boolean isSheet(Path file) {
        return List.of("xlsx", "csv", "tsv").contains(SafeFiles.extensionOf(file));
    }

    // A pipe can be read only once, so its kind cannot be sniffed, and it is taken for JSON.
    private static boolean startsWithBrace(Path file) {
        if (!Files.isRegularFile(file)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.UTF_8).matches("(?s)[\\s\ufeff]*\\{.*");
        } catch (IOException e) {
            // Either reader will say why the file cannot be read.
            return false;
        }
    }
}
