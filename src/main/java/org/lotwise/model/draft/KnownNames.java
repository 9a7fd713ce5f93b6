package org.lotwise.model.draft;

import java.util.Set;

/** The names of a draft's items and suppliers, which other rows refer to. */
final class KnownNames {
    private final Set<String> items;
    private final Set<String> suppliers;
    private final Findings findings;

    KnownNames(Draft draft, Findings findings) {
        items = draft.names(Field.ITEM_NAME);
        suppliers = draft.names(Field.SUPPLIER_NAME);
        this.findings = findings;
    }

    /** Whether each name in a row that refers to another row is one. An unknown name is an error; an empty one is not. */
    boolean check(RowReader reader) {
        boolean allKnown = true;
        for (Field field : reader.row().table().fields()) {
            if (field.spec().refersTo().isPresent()) {
                boolean ofItem = field.spec().refersTo().get() == Table.ITEMS;
                Set<String> known = ofItem ? items : suppliers;
                String name = reader.row().get(field);
                if (!name.isEmpty() && !known.contains(name)) {
                    findings.unknownName(
                            reader.cell(field), name, known, ofItem ? "model.unknownItem" : "model.unknownSupplier");
                }
                allKnown &= known.contains(name);
            }
        }
        return allKnown;
    }
}
