package org.lotwise.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lotwise.model.Limit;

/** The ZIP archive of a workbook, held to {@link Limit#UNPACKED_BYTES} whatever sizes it claims. */
final class WorkbookArchive implements Closeable {
    private final ZipFile zip;
    private final String name;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    WorkbookArchive(Path file, String name) throws IOException {
        // Latin-1 takes any bytes as a name, and the parts that matter have ASCII ones.
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        this.name = name;
    }

    /** Lists the parts, and refuses the workbook if they add up to too much. */
    void index() {
        long total = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            Limit.UNPACKED_BYTES.check(entry.getSize(), name);
            total += Math.max(0, entry.getSize());
            Limit.UNPACKED_BYTES.check(total, name);
            entries.put(key(entry.getName()), entry);
        }
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    /** Visits each element of a part, and then checks that the part was whole. */
    void read(String part, XmlCursor.Visitor visitor) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new ZipException("No part " + part);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            try {
                XmlCursor.visit(in, entry.getSize(), name, visitor);
            } catch (XmlCursor.Overrun e) {
                Limit.UNPACKED_BYTES.check(entry.getSize() + remaining(in), name);
                throw e;
            }
            if (remaining(in) > 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum of " + part);
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static long remaining(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long count = 0;
        for (int read = 0; read >= 0 && count <= Limit.UNPACKED_BYTES.most(); read = in.read(buffer)) {
            count += read;
        }
        return count;
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
