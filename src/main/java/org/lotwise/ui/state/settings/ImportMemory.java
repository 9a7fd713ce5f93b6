package org.lotwise.ui.state.settings;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.SafeFiles;
import org.lotwise.model.InputException;

/** What the user has answered about layouts of sheets, the latest first. A file that cannot be read holds nothing. */
public final class ImportMemory {
    private static final int MOST = 200;
    private static final System.Logger LOG = System.getLogger(ImportMemory.class.getName());

    private final Path file;

    ImportMemory(Path folder) {
        file = folder.resolve("imports.txt");
    }

    /** Each entry is a set of named values. */
    public List<Map<String, String>> entries() {
        try {
            return new String(SafeFiles.read(file), StandardCharsets.UTF_8)
                    .lines()
                    .limit(MOST)
                    .map(ImportMemory::decoded)
                    .toList();
        } catch (InputException | IllegalArgumentException e) {
            LOG.log(System.Logger.Level.DEBUG, "No readable answers of earlier imports", e);
            return List.of();
        }
    }

    /** Puts new entries in the place of outdated ones. */
    public void replace(Predicate<Map<String, String>> outdated, List<Map<String, String>> added) {
        List<Map<String, String>> before = entries();
        List<Map<String, String>> after = Stream.concat(
                        added.stream(), before.stream().filter(outdated.negate()))
                .limit(MOST)
                .toList();
        if (after.equals(before)) {
            return;
        }
        String text = after.stream().map(ImportMemory::encoded).collect(Collectors.joining("\n"));
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException | InputException e) {
            LOG.log(System.Logger.Level.WARNING, "The answers of the import could not be saved", e);
        }
    }

    private static String encoded(Map<String, String> entry) {
        return entry.entrySet().stream()
                .map(value -> URLEncoder.encode(value.getKey(), StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(value.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static Map<String, String> decoded(String line) {
        return Arrays.stream(line.split("&", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                        pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8),
                        (first, other) -> first));
    }
}
