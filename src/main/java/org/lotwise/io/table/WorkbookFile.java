package org.lotwise.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;
import org.lotwise.text.Texts;

/**
 * An .xlsx file. The XML is read here because the streaming libraries do not tell of merged cells or of formulas
 * without a value, and keep any amount of text.
 */
final class WorkbookFile implements SourceFile {
    private static final long MOST_TEXT_BYTES = 150L << 20;
    private static final int BYTES_OF_A_STRING = 48;
    private static final int LEAST_BYTES_OF_A_ROW = 10;
    private static final int MOST_PARTS = 10_000;

    private final Path file;
    private final String name;
    private final Map<String, MergedCells> merges = new HashMap<>();

    private record Link(String type, String part) {}

    private record Tab(String title, String link, boolean hidden) {}

    WorkbookFile(Path file, String name) {
        this.file = file;
        this.name = name;
    }

    @Override
    public void read(Function<Part, Rows> reader, Messages messages) {
        try (WorkbookArchive archive = new WorkbookArchive(file, name)) {
            archive.index();
            String main = partOfType(links(archive, ""), "officeDocument").orElse("xl/workbook.xml");
            if (!archive.has(main) || !main.toLowerCase(Locale.ROOT).matches(".*workbook\\w*\\.xml")) {
                throw Messages.refusal(name, "sheet.otherFormat");
            }
            readSheets(archive, main, reader, messages);
        } catch (IOException e) {
            throw new InputException(Messages.at(name, "sheet.damaged"), e);
        }
    }

    @Override
    public boolean isHuge() {
        return file.toFile().length() > Limit.PRICE_BREAKS.most() * LEAST_BYTES_OF_A_ROW;
    }

    @Override
    public boolean needsSecondReading() {
        return merges.values().stream().anyMatch(MergedCells::exist);
    }

    private void readSheets(WorkbookArchive archive, String main, Function<Part, Rows> reader, Messages messages)
            throws IOException {
        List<Tab> tabs = new ArrayList<>();
        boolean[] neverComputed = {false};
        boolean[] from1904 = {false};
        archive.read(main, xml -> {
            if (xml.name().equals("sheet")) {
                requireFew(tabs.size());
                tabs.add(new Tab(
                        Texts.excerpt(XmlEscapes.remove(xml.attribute("name"))),
                        xml.attribute("id"),
                        xml.attribute("state").endsWith("idden")));
            }
            neverComputed[0] |= xml.name().equals("calcPr") && xml.flag("fullCalcOnLoad");
            from1904[0] |= xml.name().equals("workbookPr") && xml.flag("date1904");
        });
        Map<String, Link> links = links(archive, main);
        CellFormats formats = new CellFormats(from1904[0]);
        for (String part :
                partOfType(links, "styles").filter(archive::has).stream().toList()) {
            archive.read(part, formats::read);
        }
        List<String> strings = sharedStrings(archive, links);
        Set<String> done = new HashSet<>();
        for (Tab tab : tabs) {
            String source = Texts.get("sheet.source", name, tab.title());
            Link link = links.get(tab.link());
            if (tab.hidden()) {
                messages.note(source, "sheet.hiddenSheet");
            } else if (link == null || !done.add(link.part().toLowerCase(Locale.ROOT))) {
                throw new ZipException("No part of its own for " + source);
            } else if (link.type().equals("worksheet")) {
                Rows rows = reader.apply(new Part(source, tab.title(), '\0'));
                MergedCells known = merges.getOrDefault(link.part(), new MergedCells());
                WorksheetReader sheet = new WorksheetReader(strings, formats, neverComputed[0], known.filling(rows));
                archive.read(link.part(), sheet::read);
                rows.end();
                merges.put(link.part(), sheet.merges());
                if (sheet.hiddenRows() > 0) {
                    messages.note(source, "sheet.hiddenRows", sheet.hiddenRows());
                }
            }
        }
    }

    private List<String> sharedStrings(WorkbookArchive archive, Map<String, Link> links) throws IOException {
        List<String> strings = new ArrayList<>();
        String part = partOfType(links, "sharedStrings").orElse("xl/sharedStrings.xml");
        long[] bytes = {0};
        if (archive.has(part)) {
            archive.read(part, xml -> {
                if (xml.name().equals("si")) {
                    String text = xml.richText();
                    strings.add(text);
                    bytes[0] += BYTES_OF_A_STRING + 2L * text.length();
                }
                if (bytes[0] > MOST_TEXT_BYTES) {
                    throw Messages.refusal(name, "sheet.tooMuchText", MOST_TEXT_BYTES >> 20);
                }
            });
        }
        return strings;
    }

    /** The parts that a part refers to, by their ids; those of the whole package for "". */
    private static Map<String, Link> links(WorkbookArchive archive, String owner) throws IOException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String part = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(part)) {
            archive.read(part, xml -> {
                requireFew(links.size());
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                path.replaceAll("[^/]++/\\.\\./|(?<![^/])\\./", "")));
            });
        }
        return links;
    }

    private static Optional<String> partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    private static void requireFew(int parts) throws XMLStreamException {
        if (parts > MOST_PARTS) {
            throw new XMLStreamException("Too many parts");
        }
    }
}
