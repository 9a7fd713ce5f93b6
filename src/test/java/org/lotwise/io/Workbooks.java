package org.lotwise.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Takes workbooks apart, and builds them from XML, as no writer would. */
public final class Workbooks {
    private Workbooks() {}

    public static Map<String, byte[]> parts(Path file) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return parts;
    }

    public static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A workbook whose styles 1, 2, … have the format codes. A sheet whose name begins with "old" is hidden. */
    public static byte[] of(List<String> formats, List<String> names, List<String> worksheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder("<Relationship Id='s' Type='x/styles' Target='/xl/styles.xml'/>");
        for (int i = 0; i < names.size(); i++) {
            tabs.append("<sheet name='%s' r:id='r%d' state='%s'/>"
                    .formatted(names.get(i), i, names.get(i).startsWith("old") ? "hidden" : "visible"));
            links.append("<Relationship Id='r%d' Type='x/worksheet' Target='sheet%d.xml'/>".formatted(i, i));
            parts.put("xl/sheet" + i + ".xml", "<worksheet>" + worksheets.get(i) + "</worksheet>");
        }
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
        for (int i = 0; i < formats.size(); i++) {
            codes.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + i, formats.get(i)));
            styles.append("<xf numFmtId='%d'/>".formatted(164 + i));
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + tabs + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>");
        Map<String, byte[]> bytes = new LinkedHashMap<>();
        parts.forEach((name, xml) -> bytes.put(name, xml.getBytes(StandardCharsets.UTF_8)));
        return zip(bytes);
    }

    /** Rows whose cells are parted by "|". A cell is a number, a text, or XML of its own. */
    public static String rows(String... rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row.split("\\|", -1))
                        .map(Workbooks::cell)
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
    }

    private static String cell(String text) {
        if (text.startsWith("<")) {
            return text;
        }
        return text.matches("[\\d.]*")
                ? "<c><v>" + text + "</v></c>"
                : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
