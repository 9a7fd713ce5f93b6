package org.lotwise.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Language;

/** Translates the names in a sample. A sample's figures stand once, in its English file. */
final class SampleNames {
    private SampleNames() {}

    static Draft translated(Draft sample, Language language) {
        if (language == Language.ENGLISH) {
            return sample;
        }
        Properties names = chineseNames();
        Draft draft = sample;
        for (Table table : Table.values()) {
            draft = draft.withRows(
                    table,
                    sample.rows(table).stream()
                            .map(row -> translated(row, names))
                            .toList());
        }
        return draft;
    }

    private static Row translated(Row english, Properties names) {
        Row row = english;
        for (Field field : english.table().fields()) {
            if (field.kind() == Field.Kind.TEXT) {
                row = row.with(field, names.getProperty(english.get(field), english.get(field)));
            }
        }
        return row;
    }

    private static Properties chineseNames() {
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(SampleNames.class.getResourceAsStream("sample-names_zh_CN.properties")),
                StandardCharsets.UTF_8)) {
            Properties names = new Properties();
            names.load(in);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
