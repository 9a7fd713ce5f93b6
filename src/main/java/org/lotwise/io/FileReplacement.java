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
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.UUID;
import org.lotwise.model.InputException;
import org.lotwise.text.Texts;

/** Puts new content in a file's place, and keeps who may use the file and the other names that it has. */
final class FileReplacement {
    private static final int MOST_LINKS = 40;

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
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                movable = !Files.exists(target) || canStandIn(temporary, target);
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

    /** Gives the new file the old one's group and permissions. False if that is refused, or the old one has hard links. */
    private static boolean canStandIn(Path temporary, Path target) throws IOException {
        if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        PosixFileAttributeView fresh = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        try {
            if (!fresh.readAttributes().permissions().equals(old.permissions())) {
                fresh.setPermissions(old.permissions());
            }
            if (!fresh.readAttributes().group().equals(old.group())) {
                fresh.setGroup(old.group());
            }
        } catch (FileSystemException refused) {
            return false;
        }
        return (Integer) Files.getAttribute(target, "unix:nlink") <= 1;
    }

    /** This is not atomic, so the whole copy stays until it has worked. */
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
