package org.lotwise.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.UUID;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/**
 * Puts new content in a file's place. The content goes to a temporary file first, which then replaces the old one in one
 * atomic move. Where that would change the file's owner, group or hard links, the old file is overwritten instead.
 */
final class FileReplacement {
    private static final int MOST_LINKS = 40;
    private static final String RIGHTS = "unix:uid,gid,mode";

    private FileReplacement() {}

    /** Where a chain of links ends, whether or not a file is there. A move onto the link would replace the link. */
    static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, Texts.get("file.linkLoop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    static void write(Path target, SafeFiles.Content content) throws IOException {
        Path temporary = target.resolveSibling(".lotwise-" + UUID.randomUUID() + ".tmp");
        boolean movable;
        boolean whole = false;
        try {
            movable = !Files.exists(target) || createStandIn(temporary, target);
            if (!movable) {
                createPrivate(temporary);
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                content.writeTo(out);
            }
            sync(temporary, StandardOpenOption.WRITE);
            if (movable) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
            whole = true;
        } finally {
            if (!whole) {
                Files.deleteIfExists(temporary);
            }
        }
        if (movable) {
            syncFolder(target);
        } else {
            overwrite(target, temporary);
        }
    }

    /**
     * Creates a file that the same people may use as the old one. Java cannot read a POSIX access list, but copying a file
     * with its attributes carries the list along. Without it, the list's mask would become the rights of the group.
     *
     * @return false if the new file cannot take the old one's place unnoticed
     */
    private static boolean createStandIn(Path temporary, Path target) throws IOException {
        boolean unix = isUnix(target);
        if (unix && (Integer) Files.getAttribute(target, "unix:nlink") > 1) {
            return false;
        }
        try {
            Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (FileSystemException refused) {
            return false;
        }
        return !unix || Files.readAttributes(temporary, RIGHTS).equals(Files.readAttributes(target, RIGHTS));
    }

    /** Nobody else needs to read a file whose content is only copied on. */
    private static void createPrivate(Path temporary) throws IOException {
        Files.deleteIfExists(temporary);
        if (isUnix(temporary)) {
            Files.createFile(
                    temporary, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Overwrites the file in place. That is not atomic, so the complete copy is deleted only afterwards. */
    private static void overwrite(Path target, Path copy) throws IOException {
        try {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(copy, out);
            }
            sync(target, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new InputException(
                    Texts.get("file.overwriteFailed", target, String.valueOf(e.getMessage()), copy), e);
        }
        Files.delete(copy);
    }

    private static void syncFolder(Path file) {
        try {
            sync(Objects.requireNonNull(file.getParent()), StandardOpenOption.READ);
        } catch (IOException ignored) {
            // Windows and some shares cannot open a folder. The file itself is safe.
        }
    }

    private static void sync(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}
