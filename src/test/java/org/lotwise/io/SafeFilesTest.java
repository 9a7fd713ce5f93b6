package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aSaveThatFailsHalfwayLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("work.json"), "an hour of typing");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("work.json", "No space left");
        assertThat(file).hasContent("an hour of typing");
        assertThat(folder.toFile().list()).containsExactly("work.json");
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limit.FILE_BYTES.most() + 1);
        }
        assertThatThrownBy(() -> InstanceFiles.open(List.of(file)))
                .hasMessageContainingAll("huge.csv", "limit of 100 MB");
    }
}
