package org.lotwise.model.draft;

import java.util.List;
import org.lotwise.api.Internal;
import org.lotwise.text.Texts;

/** The tables of a draft. */
public enum Table {
    /** Always exactly one row. */
    SETTINGS("settings"),
    ITEMS("items"),
    SUPPLIERS("suppliers"),
    OFFERS("offers"),
    BREAKS("prices"),
    SCENARIOS("scenarios"),
    OPEN_ORDERS("openOrders");

    private final String id;

    Table(String id) {
        this.id = id;
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    public String label() {
        return Texts.get("model.table." + id);
    }

    /** The columns, in order. */
    public List<Field> fields() {
        return Field.of(this);
    }

    /** The columns that name a row. */
    @Internal
    public List<Field> keys() {
        return fields().stream().filter(field -> field.spec().isKey()).toList();
    }
}
