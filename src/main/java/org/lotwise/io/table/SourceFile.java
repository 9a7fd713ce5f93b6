package org.lotwise.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.SafeFiles;

/** A file of tables. Its rows are streamed and not kept, so it may be read more than once. */
public interface SourceFile {
    /** Takes the rows of one sheet. Empty rows are left out. */
    interface Rows {
        void accept(RawRow row);

        void end();
    }

    /**
     * A worksheet, or a whole text file.
     *
     * @param source how messages name it
     * @param title the worksheet's name, or the file's without its extension
     * @param separator a text file's; 0 in a workbook
     */
    record Part(String source, String title, char separator) {}

    /**
     * Opens a file by what it holds, since extensions often lie.
     *
     * @param isColumnName helps to find a text file's separator
     * @throws InputException if it is of no kind that can be read
     */
    static SourceFile open(Path file, String name, @Nullable Charset encoding, Predicate<String> isColumnName) {
        byte[] content = SafeFiles.read(file);
        String start = new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return new WorkbookFile(file, name);
        }
        String refusal;
        if (content.length == 0) {
            refusal = "sheet.emptyFile";
        } else if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            refusal = "sheet.oldWorkbook";
        } else if (start.matches(
                "(?is)(\u00ef\u00bb\u00bf)?\\s*(%PDF|<\\?xml|<!doctype|<html|<table|\u001f\u008b).*")) {
            refusal = "sheet.otherFormat";
        } else if (SafeFiles.extensionOf(file).equals("xlsx") && start.chars().anyMatch(c -> c < '\t')) {
            refusal = "sheet.damaged";
        } else {
            return new TextFile(content, name, encoding, isColumnName);
        }
        throw Messages.refusal(name, refusal);
    }

    /**
     * Streams each sheet.
     *
     * @throws InputException if the rest of the file cannot be read
     */
    void read(Function<Part, Rows> reader, Messages messages);

    /** Whether it is large enough to have a row for more price breaks than the limit. */
    boolean isHuge();

    /** Whether the last reading learnt something at its end that changes the rows before. */
    default boolean needsSecondReading() {
        return false;
    }

    /** A text file's encoding. */
    default Optional<Charset> encoding() {
        return Optional.empty();
    }
}
