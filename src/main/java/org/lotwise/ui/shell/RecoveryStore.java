package org.lotwise.ui.shell;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.ui.state.document.FileStamp;

/**
 * The folder of autosaved work. Each running copy writes files of its own name and holds a lock beside them; the system
 * frees the lock when the copy ends in any way, so work with a free lock is what a crash left behind. Thread-safe.
 */
final class RecoveryStore {
    private static final System.Logger LOG = System.getLogger(RecoveryStore.class.getName());
    private static final String WORK = ".json";
    private static final String ORIGIN = ".origin";
    private static final String LOCK = ".lock";

    /** Work that a copy which no longer runs has left. */
    record Leftover(Draft draft, Optional<FileStamp> fileStamp, Instant saved) {}

    private final Path folder;
    private final String own = UUID.randomUUID().toString();
    private @Nullable FileChannel lock;
    private boolean closed;

    RecoveryStore(Path userFolder) {
        folder = userFolder.resolve("recovery");
    }

    synchronized void write(Draft draft, Optional<FileStamp> fileStamp) throws IOException {
        if (closed) {
            return;
        }
        Files.createDirectories(folder);
        // The copies hold the user's prices, so only the owner may read them.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix") && lock == null) {
            try {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            } catch (FileSystemException ignored) {
                // Some network drives have no permissions. Keeping the copy matters more.
            }
        }
        if (lock == null) {
            lock = acquire(own).orElseThrow(() -> new IOException("The recovery folder cannot be locked"));
        }
        String where =
                fileStamp.map(known -> known.stamp() + "\n" + known.file()).orElse("");
        SafeFiles.write(folder.resolve(own + ORIGIN), out -> out.write(where.getBytes(StandardCharsets.UTF_8)));
        InstanceJson.save(draft, folder.resolve(own + WORK));
    }

    synchronized void erase() throws IOException {
        erase(own);
    }

    synchronized void close() {
        closed = true;
        try {
            if (lock != null) {
                erase(own);
                lock.close();
                Files.deleteIfExists(folder.resolve(own + LOCK));
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "Autosaved work could not be removed", e);
        }
    }

    /**
     * Hands over each leftover, newest first, while holding its lock so that no other copy offers it too. It is deleted if
     * the visitor returns true. One that cannot be read is renamed to end in ".damaged", and reported.
     */
    void visitLeftovers(Predicate<Leftover> visitor, Consumer<Path> damaged) {
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((in, name) -> name.endsWith(WORK) && !name.startsWith(own)), new File[0]);
        for (File file : Arrays.stream(files)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .toList()) {
            String name = file.getName().substring(0, file.getName().length() - WORK.length());
            try (FileChannel held = acquire(name).orElse(null)) {
                if (held != null && visit(name, visitor, damaged)) {
                    erase(name);
                    Files.deleteIfExists(folder.resolve(name + LOCK));
                }
            } catch (IOException e) {
                LOG.log(System.Logger.Level.WARNING, "Autosaved work could not be looked at", e);
            }
        }
    }

    private boolean visit(String name, Predicate<Leftover> visitor, Consumer<Path> damaged) throws IOException {
        Path work = folder.resolve(name + WORK);
        Draft draft;
        try {
            draft = InstanceJson.open(work).draft();
        } catch (InputException e) {
            damaged.accept(Files.move(work, folder.resolve(name + ".damaged"), StandardCopyOption.REPLACE_EXISTING));
            return true;
        }
        return visitor.test(new Leftover(
                draft, fileStamp(name), Files.getLastModifiedTime(work).toInstant()));
    }

    /** Without a readable stamp the work is recovered as untitled. */
    private Optional<FileStamp> fileStamp(String name) {
        try {
            String[] parts = Files.readString(folder.resolve(name + ORIGIN)).split("\n", 2);
            return parts.length == 2 && Path.of(parts[1]).isAbsolute()
                    ? Optional.of(new FileStamp(Path.of(parts[1]), parts[0]))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void erase(String name) throws IOException {
        if (Files.isDirectory(folder)) {
            Files.deleteIfExists(folder.resolve(name + WORK));
            Files.deleteIfExists(folder.resolve(name + ORIGIN));
        }
    }

    private Optional<FileChannel> acquire(String name) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
        } catch (OverlappingFileLockException e) {
            LOG.log(System.Logger.Level.DEBUG, "Another window of this process holds the lock", e);
        }
        channel.close();
        return Optional.empty();
    }
}
