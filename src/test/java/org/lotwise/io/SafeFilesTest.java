package org.lotwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

    @Test
    @EnabledOnOs(OS.LINUX)
    void savingKeepsLinksOfBothKinds() throws IOException {
        Path file = Files.writeString(folder.resolve("work.json"), "old");
        Path hard = Files.createLink(folder.resolve("hard.json"), file);
        Path dangling = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("new.json"));

        SafeFiles.write(file, out -> out.write('a'));
        SafeFiles.write(dangling, out -> out.write('b'));

        assertThat(hard).hasContent("a");
        assertThat(dangling).isSymbolicLink();
        assertThat(folder.resolve("new.json")).hasContent("b");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void savingKeepsTheGroupAndThePermissions() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file any group");
        Path file = Files.writeString(folder.resolve("shared.json"), "old");
        Files.setAttribute(file, "unix:gid", 4321);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));

        SafeFiles.write(file, out -> out.write('a'));

        assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(4321);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void savingKeepsAnAccessListAndSoDoesNotWidenTheGroupsRights() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/setfacl")), "Java cannot set an access list");
        Path file = Files.writeString(folder.resolve("shared.json"), "a longer old text");
        run("/usr/bin/setfacl", "-m", "u:4321:rw,g::-,o::-", file.toString());
        String before = run("/usr/bin/getfacl", file.toString());
        assumeTrue(before.contains("user:4321:rw-"), "This file system has no access lists");

        SafeFiles.write(file, out -> out.write('a'));

        assertThat(file).hasContent("a");
        assertThat(run("/usr/bin/getfacl", file.toString())).isEqualTo(before).contains("group::---");
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }
}
