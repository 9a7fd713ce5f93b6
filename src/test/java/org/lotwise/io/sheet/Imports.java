package org.lotwise.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;

/** Imports small tables, and shows what came of them in one line. */
final class Imports {
    private Imports() {}

    /** Each text is a file, a.csv, b.csv and so on, with " ¶ " for a line break. */
    static List<Path> files(Path folder, String... texts) {
        List<Path> files = new ArrayList<>();
        try {
            for (String text : texts) {
                files.add(Files.writeString(
                        folder.resolve((char) ('a' + files.size()) + ".csv"),
                        text.contains("¶") ? text.replaceAll(" ?¶ ?", "\n") : text));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    static ImportPreview preview(Path folder, String... texts) {
        return SheetImport.preview(files(folder, texts), ImportOptions.DETECT);
    }

    /** The filled cells of a table, with "/" between them and " + " between rows. */
    static String shown(Draft draft, Table table) {
        return draft.rows(table).stream()
                .map(row -> table.fields().stream()
                        .map(row::get)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining(" + "));
    }

    static String shown(ImportPreview preview, Table table) {
        return shown(preview.require().draft(), table);
    }

    /** Each offer with its breaks, pack size and lead time, then each item that has a code, a demand, a stock or a season. */
    static String facts(Draft draft) {
        Stream<String> offers = draft.rows(Table.OFFERS).stream()
                .map(offer -> offer.offerKey().item() + "/" + offer.offerKey().supplier()
                        + draft.rows(Table.BREAKS).stream()
                                .filter(step -> step.offerKey().equals(offer.offerKey()))
                                .map(step -> " " + step.get(Field.FROM) + ":" + step.get(Field.PRICE))
                                .collect(Collectors.joining())
                        + cells(offer, Field.PACK_SIZE, Field.LEAD_TIME));
        Stream<String> items = draft.rows(Table.ITEMS).stream()
                .flatMap(item -> Stream.of(cells(item, Field.CODE, Field.DEMAND, Field.STOCK, Field.SEASON))
                        .filter(cells -> !cells.isEmpty())
                        .map(cells -> item.get(Field.ITEM_NAME) + cells));
        return Stream.concat(offers, items).collect(Collectors.joining(" + "));
    }

    private static String cells(Row row, Field... fields) {
        return Stream.of(fields)
                .filter(field -> !row.get(field).isEmpty())
                .map(field -> " " + field.id().replaceAll("[A-Z].*", "") + "=" + row.get(field))
                .collect(Collectors.joining());
    }
}
