package org.lotwise.ui.state.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The file that a document belongs to, as it was when it was last read or written.
 *
 * @param stamp its size and time of change; "" if it was not there
 */
public record FileStamp(Path file, String stamp) {
    public static FileStamp of(Path file) {
        try {
            return new FileStamp(
                    file.toAbsolutePath().normalize(), Files.size(file) + "@" + Files.getLastModifiedTime(file));
        } catch (IOException e) {
            return new FileStamp(file.toAbsolutePath().normalize(), "");
        }
    }

    /** Whether saving would overwrite what someone else has written since. */
    public boolean changedOnDisk() {
        String now = of(file).stamp();
        return !now.isEmpty() && !now.equals(stamp);
    }
}
