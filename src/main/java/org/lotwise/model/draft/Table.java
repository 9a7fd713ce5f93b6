package org.lotwise.model.draft;

import java.util.List;
import org.lotwise.api.Internal;
import org.lotwise.model.Limit;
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
    OPEN_ORDERS("openOrders"),
    EVENTS("events"),
    /** The order book, with a row for each line. */
    ORDERS("orders"),
    SUGGESTED_LINES("suggestedLines");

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

    /** The most rows that it may have. */
    @Internal
    public Limit limit() {
        return switch (this) {
            case SETTINGS, ITEMS -> Limit.ITEMS;
            case SUPPLIERS -> Limit.SUPPLIERS;
            case OFFERS, BREAKS -> Limit.PRICE_BREAKS;
            case SCENARIOS -> Limit.SCENARIOS;
            case OPEN_ORDERS -> Limit.OPEN_ORDERS;
            case EVENTS -> Limit.EVENTS;
            case ORDERS, SUGGESTED_LINES -> Limit.ORDER_LINES;
        };
    }

    /** The columns that name a row. */
    @Internal
    public List<Field> keys() {
        return fields().stream().filter(field -> field.spec().isKey()).toList();
    }
}
