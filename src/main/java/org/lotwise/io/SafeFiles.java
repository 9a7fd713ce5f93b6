package org.lotwise.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;
import org.lotwise.text.Texts;

/** Reads and writes users' files. Every failure is an {@link InputException} that names the file and the fix. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The whole file, if it is within {@link Limit#FILE_BYTES}. */
    public static byte[] read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(Texts.get("file.isFolder", file));
            }
            Limit.FILE_BYTES.check(Files.size(file), nameOf(file));
            try (InputStream in = Files.newInputStream(file)) {
                // A pipe reports no size, so the limit is held while reading too.
                byte[] bytes = Files.isRegularFile(file)
                        ? Files.readAllBytes(file)
                        : in.readNBytes((int) Limit.FILE_BYTES.most() + 1);
                Limit.FILE_BYTES.check(bytes.length, nameOf(file));
                return bytes;
            }
        } catch (NoSuchFileException e) {
            throw new InputException(Texts.get("file.missing", file), e);
        } catch (IOException e) {
            throw new InputException(Texts.get("file.unreadable", file, reason(e)), e);
        }
    }

    /** Writes the whole content beside the file before it touches the file, so that a failure loses neither version. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(Texts.get("file.isFolder", file));
            }
            Path target = FileReplacement.behindLinks(file);
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new InputException(Texts.get("file.notRegular", file));
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            FileReplacement.write(target, content);
        } catch (IOException e) {
            throw new InputException(Texts.get("file.unwritable", file, reason(e)), e);
        } catch (UncheckedIOException e) {
            throw new InputException(Texts.get("file.unwritable", file, reason(e.getCause())), e);
        }
    }

    /** The name without its folders. */
    public static String nameOf(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    /** The extension in lower case, without its dot; "" if there is none. */
    public static String extensionOf(Path file) {
        String name = nameOf(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static String reason(@Nullable IOException e) {
        if (e instanceof AccessDeniedException) {
            return Texts.get("file.denied");
        }
        if (e instanceof NoSuchFileException) {
            return Texts.get("file.noFolder");
        }
        return e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(e == null ? null : e.getMessage());
    }
}
