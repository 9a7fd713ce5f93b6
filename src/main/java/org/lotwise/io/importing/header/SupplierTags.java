package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.List;

/** Reads headers that mark their supplier with a tag: "Vendor B" and "Price B", "Supplier 2 price", "Alt price". */
final class SupplierTags {
    private SupplierTags() {}

    /** The columns as if each had its supplier's number after its name, where that shows several suppliers. */
    static List<Column> read(List<Column> columns, FirstRows rows) {
        List<Column> tagged = columns.stream()
                .map(column -> column.isChosen() ? column : numbered(column))
                .toList();
        List<Column> suppliers =
                tagged.stream().filter(column -> column.is(Role.SUPPLIER)).toList();
        if (suppliers.size() < 2
                || suppliers.stream().allMatch(column -> column.unit().number() == 0)) {
            return columns;
        }
        if (tagged.stream().filter(column -> column.role().isPrice()).count() > 1) {
            return tagged;
        }
        // Amounts under "Supplier 1" and "Supplier 2" are their prices.
        boolean amounts = tagged.stream().noneMatch(column -> column.role().isPrice())
                && suppliers.stream().allMatch(column -> rows.isNumeric(column) && !column.isChosen());
        return columns.stream()
                .map(column ->
                        column.is(Role.SUPPLIER) && (amounts || column.unit().number() > 1) && !column.isChosen()
                                ? column.as(Role.IGNORED)
                                : column)
                .toList();
    }

    private static Column numbered(Column column) {
        int tag = 0;
        List<String> rest = new ArrayList<>();
        for (Word word :
                column.header().length() > Column.LONGEST_HEADER ? List.<Word>of() : Word.split(column.header())) {
            String text = word.text();
            if (tag == 0 && !word.bracketed() && text.matches("[1-9a-e]")) {
                tag = Character.isDigit(text.charAt(0)) ? text.charAt(0) - '0' : text.charAt(0) - 'a' + 1;
            } else if (tag == 0 && text.matches("[一二三四五]")) {
                tag = "一二三四五".indexOf(text) + 1;
            } else if (tag == 0 && Vocabulary.says("second", text)) {
                tag = 2;
            } else if (tag == 0 || !text.matches("st|nd|rd|th|no")) {
                rest.add(word.bracketed() ? "(" + text + ")" : text);
            }
        }
        if (tag == 0) {
            return column;
        }
        String name = String.join(" ", rest);
        Column read = Column.of(column.index(), name + " " + tag);
        for (int words = 1; !read.isUsed() && words < rest.size(); words++) {
            if (Vocabulary.says("supplier-list", String.join(" ", rest.subList(0, words)))) {
                read = Column.of(column.index(), String.join(" ", rest.subList(words, rest.size())) + " " + tag);
            }
        }
        return read.is(Role.SUPPLIER) || read.role().isOfOffer()
                ? new Column(column.index(), column.header(), read.role(), read.rank(), read.unit(), "")
                : column;
    }
}
