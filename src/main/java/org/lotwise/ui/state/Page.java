package org.lotwise.ui.state;

import java.util.Locale;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** The pages of the window. */
public enum Page {
    START,
    ITEMS,
    SUPPLIERS,
    DISCOUNTS,
    UNCERTAINTY,
    PLAN,
    COMPARE,
    STOCK,
    ORDERS,
    CLASSROOM;

    /** The page on which a field is edited. */
    static Page of(Field field) {
        if (RangeField.of(field).isPresent()) {
            return UNCERTAINTY;
        }
        ColumnGroup group = field.spec().group();
        return switch (field.table()) {
            case SETTINGS, ITEMS ->
                switch (group) {
                    case BASICS, TERMS -> ITEMS;
                    case STOCK, SHORTAGES, HISTORY, BOOKKEEPING -> STOCK;
                    case HORIZON -> ORDERS;
                    case TODAY -> COMPARE;
                    case LABELS -> field.table() == Table.ITEMS ? STOCK : ORDERS;
                };
            case SUPPLIERS, OFFERS -> SUPPLIERS;
            case BREAKS -> DISCOUNTS;
            case SCENARIOS -> UNCERTAINTY;
            case EVENTS -> STOCK;
            case OPEN_ORDERS, ORDERS, SUGGESTED_LINES -> ORDERS;
        };
    }

    /** Whether it shows the dated orders, and so keeps them up to date by itself. */
    public boolean isOfTheWeek() {
        return this == STOCK || this == ORDERS;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return Texts.get("app.page." + id());
    }
}
