package org.lotwise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The instances with known answers that the tests share. */
public final class Examples {
    private Examples() {}

    /** A file of src/test/resources/data. */
    public static Path file(String name) {
        return Path.of("src/test/resources/data", name);
    }

    /** The rows of a simple CSV file of expected answers, without its header. */
    public static List<List<String>> rows(String name) {
        try {
            return Files.readAllLines(file(name)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
