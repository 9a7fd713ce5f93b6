package org.lotwise.model.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotwise.api.Internal;

/** The declaration of a {@link Field}. The review, JSON, sheets, the report and the grids all follow from it. */
@Internal
public record FieldSpec(
        Table table,
        String id,
        String component,
        Field.Kind kind,
        Dimension dimension,
        Allowed allowed,
        Presence presence,
        String defaultCell,
        boolean writesDefault,
        List<String> choices,
        Optional<Table> refersTo,
        ColumnGroup group,
        int formatVersion) {

    /** What an empty cell means. */
    public enum Presence {
        /** An error; the field names its row, alone or with others. */
        KEY,
        /** An error. */
        REQUIRED,
        /** The default. Nearly every row has a value, so a dash in a sheet is likelier a slip than a "none". */
        EXPECTED,
        /** The default, or none. */
        OPTIONAL
    }

    public boolean isKey() {
        return presence == Presence.KEY;
    }

    public boolean isRequired() {
        return presence == Presence.KEY || presence == Presence.REQUIRED;
    }

    /** Unless said otherwise, a field is optional, has no default, and is one of the basics of format version 1. */
    static final class Builder {
        private final Table table;
        private final String id;
        private String component;
        private Field.Kind kind = Field.Kind.TEXT;
        private Dimension dimension = Dimension.FACTOR;
        private Allowed allowed = Allowed.NOT_NEGATIVE;
        private Presence presence = Presence.OPTIONAL;
        private String defaultCell = "";
        private boolean writesDefault;
        private List<String> choices = List.of();
        private Optional<Table> refersTo = Optional.empty();
        private ColumnGroup group = ColumnGroup.BASICS;
        private int formatVersion = 1;

        /** The id is the name in JSON, and that of the record's component. */
        Builder(Table table, String id) {
            this.table = table;
            this.id = id;
            component = id;
        }

        Builder number(Dimension measured) {
            kind = measured == Dimension.RATE ? Field.Kind.RATE : Field.Kind.NUMBER;
            dimension = measured;
            return this;
        }

        /** One of an enum's constants, by their ids. The first is the default. */
        Builder oneOf(Stream<String> ids) {
            kind = Field.Kind.CHOICE;
            choices = ids.toList();
            return orElse(choices.get(0));
        }

        /** The name of a row in another table. */
        Builder naming(Table other) {
            refersTo = Optional.of(other);
            return this;
        }

        Builder of(Field.Kind other) {
            kind = other;
            return this;
        }

        Builder since(int version) {
            formatVersion = version;
            return this;
        }

        Builder key() {
            presence = Presence.KEY;
            return this;
        }

        Builder required() {
            presence = Presence.REQUIRED;
            return this;
        }

        Builder expected() {
            presence = Presence.EXPECTED;
            return this;
        }

        Builder allowing(Allowed range) {
            allowed = range;
            return this;
        }

        Builder orElse(String cell) {
            defaultCell = cell;
            return this;
        }

        /** A record's value is written out even if it is the default. */
        Builder alwaysWritten() {
            writesDefault = true;
            return this;
        }

        Builder component(String name) {
            component = name;
            return this;
        }

        Builder in(ColumnGroup columns) {
            group = columns;
            return this;
        }

        FieldSpec build() {
            return new FieldSpec(
                    table,
                    id,
                    component,
                    kind,
                    dimension,
                    allowed,
                    presence,
                    defaultCell,
                    writesDefault,
                    choices,
                    refersTo,
                    group,
                    formatVersion);
        }
    }
}
