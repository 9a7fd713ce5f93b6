package org.lotwise.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.lotwise.io.Loaded;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;

/** Opens and saves instance files. Unfinished work is kept whole: a cell that holds no number is saved as its text. */
public final class InstanceJson {
    /** The version of a file that uses no later field. */
    public static final int FORMAT_VERSION = 1;

    static final int NEWEST_VERSION = Draft.NEWEST_VERSION;

    static final String VERSION_FIELD = "formatVersion";
    /** The lines inside an order of the book. */
    static final String ORDER_LINES = "lines";

    /** Price rows that belong to no offer yet. */
    static final String LOOSE_PRICES = "unfinishedPrices";

    private InstanceJson() {}

    /**
     * Reads a file, finished or not.
     *
     * @throws InputException if it is not an instance file of a known version
     */
    public static Loaded open(Path file) {
        return parse(SafeFiles.read(file), SafeFiles.nameOf(file));
    }

    /** Like {@link #open}; messages call the content by the given name. */
    public static Loaded parse(byte[] content, String name) {
        return JsonInput.read(content, name, input -> new InstanceParser(input).parse());
    }

    /**
     * Reads a file that must be ready to solve.
     *
     * @throws InputException with all its faults, if it is not
     */
    public static Instance read(Path file) {
        return open(file).review().require();
    }

    /** Saves atomically. */
    public static void save(Draft draft, Path file) {
        SafeFiles.write(file, out -> write(draft, out));
    }

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Draft draft, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> new InstanceWriter(json, draft).write());
    }
}
