package org.lotwise.ui.state;

import java.util.Locale;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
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
    ORDERS,
    CLASSROOM;

    /** The page on which a field is edited. */
    static Page of(Field field) {
        if (field.spec().group() == ColumnGroup.HORIZON) {
            return ORDERS;
        }
        if (field.spec().group() == ColumnGroup.TODAY) {
            return COMPARE;
        }
        if (field == Field.BUYER_NAME || field == Field.BUYER_ADDRESS) {
            return ORDERS;
        }
        return RangeField.of(field).isPresent()
                ? UNCERTAINTY
                : switch (field.table()) {
                    case SETTINGS, ITEMS, OPEN_ORDERS, EVENTS, ORDERS, SUGGESTED_LINES -> ITEMS;
                    case SUPPLIERS, OFFERS -> SUPPLIERS;
                    case BREAKS -> DISCOUNTS;
                    case SCENARIOS -> UNCERTAINTY;
                };
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return Texts.get("app.page." + id());
    }
}
