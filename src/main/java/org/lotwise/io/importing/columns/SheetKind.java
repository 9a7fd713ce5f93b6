package org.lotwise.io.importing.columns;

import java.util.List;
import java.util.Locale;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** What a table is. That decides what its columns can mean: a date in a history is no price's validity. */
public enum SheetKind {
    /** A supplier's list. Stock in it is the supplier's, and a code is also the supplier's article code. */
    PRICES(Role.ITEM, Role.CODE, Role.SUPPLIER, Role.PRICE, Role.FROM, Role.PACK_SIZE, Role.LEAD_TIME),
    /** The buyer's own list of items, which may have prices too. */
    STOCK(
            Role.ITEM,
            Role.CODE,
            Role.STOCK,
            Role.DEMAND,
            Role.SAFETY_STOCK,
            Role.ON_ORDER,
            Role.SUPPLIER,
            Role.PRICE,
            Role.PACK_SIZE),
    HISTORY(Role.ITEM, Role.CODE, Role.PERIOD, Role.DEMAND),
    ORDERS(Role.ITEM, Role.CODE, Role.ON_ORDER, Role.RECEIVED, Role.DUE_DATE, Role.SUPPLIER, Role.PO_NUMBER);

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
    private final List<Role> fields;

    SheetKind(Role... fields) {
        this.fields = List.of(fields);
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return Texts.get("ask.sheet." + id());
    }

    /** The roles that such a sheet usually has. */
    public List<Role> fields() {
        return fields;
    }

    /** The further roles that it often has. */
    public List<Role> extras() {
        return switch (this) {
            case PRICES ->
                List.of(
                        Role.PACK_PRICE,
                        Role.MINIMUM,
                        Role.PRICE_PER,
                        Role.UNIT,
                        Role.PERCENT_OFF,
                        Role.VALID_FROM,
                        Role.VALID_TO,
                        Role.VARIANT,
                        Role.SUPPLIER_PRICE);
            case STOCK ->
                List.of(
                        Role.PACK_PRICE,
                        Role.MINIMUM,
                        Role.LEAD_TIME,
                        Role.DUE_DATE,
                        Role.UNIT,
                        Role.ARTICLE_CODE,
                        Role.VARIANT,
                        Role.SITE,
                        Role.SITE_STOCK);
            case HISTORY ->
                List.of(
                        Role.MONTH_DEMAND,
                        Role.ITEM_USE,
                        Role.YEAR,
                        Role.SITE,
                        Role.MOVEMENT,
                        Role.ORDER_STATE,
                        Role.UNIT,
                        Role.VARIANT,
                        Role.SUPPLIER,
                        Role.PRICE,
                        Role.PACK_SIZE,
                        Role.CURRENCY);
            case ORDERS ->
                List.of(Role.PRICE, Role.ORDER_DATE, Role.ORDER_STATE, Role.UNIT, Role.PACK_SIZE, Role.VARIANT);
        };
    }

    /** Whether a header can claim a role in such a sheet. The user can choose any. */
    boolean allows(Role role) {
        if (fields.contains(role) || extras().contains(role)) {
            return true;
        }
        return switch (this) {
            case PRICES ->
                STOCK.allows(role)
                        && !role.isDemand()
                        && !role.equals(Role.of(Field.SEASON))
                        && !List.of(
                                        Role.STOCK,
                                        Role.SAFETY_STOCK,
                                        Role.ON_ORDER,
                                        Role.DUE_DATE,
                                        Role.SITE,
                                        Role.SITE_STOCK,
                                        Role.PERIOD,
                                        Role.YEAR)
                                .contains(role);
            case STOCK ->
                !List.of(Role.RECEIVED, Role.ORDER_DATE, Role.PO_NUMBER, Role.ORDER_STATE, Role.MOVEMENT, Role.ITEM_USE)
                        .contains(role);
            case HISTORY, ORDERS -> false;
        };
    }
}
