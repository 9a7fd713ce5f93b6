package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/**
 * What a column is used for in an import.
 *
 * @param name its id, without a tier
 * @param field the draft's column that it fills, if it fills one as it is
 * @param tier which pair of a wide price list it belongs to; 0 for none
 */
public record Role(String name, Nature nature, @Nullable Field field, int tier) {
    private static final Map<String, Role> BY_ID = new LinkedHashMap<>();
    private static final Map<Field, Role> BY_FIELD = new EnumMap<>(Field.class);
    private static final Pattern TIER = Pattern.compile("(from|price|percent-off)-([1-9]\\d{0,2})");

    public static final Role IGNORED = add("ignore", Nature.NONE);
    public static final Role ITEM = add(Field.ITEM_NAME);
    public static final Role DEMAND = add(Field.DEMAND);
    public static final Role SUPPLIER = add(Field.SUPPLIER_NAME);
    public static final Role FROM = add(Field.FROM);
    public static final Role PRICE = add(Field.PRICE);
    public static final Role CODE = add(Field.CODE);
    public static final Role ARTICLE_CODE = add(Field.ARTICLE_CODE);
    public static final Role PACK_SIZE = add(Field.PACK_SIZE);
    public static final Role STOCK = add(Field.STOCK);
    public static final Role SAFETY_STOCK = add(Field.SAFETY_STOCK);
    public static final Role LEAD_TIME = add(Field.LEAD_TIME);
    public static final Role CURRENCY = add(Field.CURRENCY);

    /** The least order, in a column of its own beside the breaks. */
    public static final Role MINIMUM = add("minimum-order", Nature.QUANTITY);

    /** The number of units that the row's prices are for. */
    public static final Role PRICE_PER = add("price-per", Nature.NONE);

    /** The price from the quantity that the header names, as in "100+". */
    public static final Role PRICE_AT = add("price-at", Nature.PRICE);

    public static final Role PACK_PRICE = add("pack-price", Nature.NONE);

    /** The price of the supplier whom the header names. */
    public static final Role SUPPLIER_PRICE = add("supplier-price", Nature.NONE);

    /** The demand in the period, at the site, or of the item that the header names. */
    public static final Role MONTH_DEMAND = add("month-demand", Nature.DEMAND);

    public static final Role SITE_DEMAND = add("site-demand", Nature.DEMAND);
    public static final Role ITEM_USE = add("item-use", Nature.DEMAND);

    /** More of the stock, at the site that the header names. */
    public static final Role SITE_STOCK = add("site-stock", Nature.QUANTITY);

    public static final Role PERCENT_OFF = add("percent-off", Nature.QUALIFIER);

    /** A second discount, on what the first has left. */
    public static final Role EXTRA_DISCOUNT = add("extra-discount", Nature.QUALIFIER);

    public static final Role UP_TO = add("up-to", Nature.QUALIFIER);
    public static final Role UNIT = add("unit", Nature.QUALIFIER);

    /** The unit of a row's prices, where they have their own. */
    public static final Role PRICE_MEASURE = add("price-measure", Nature.QUALIFIER);

    public static final Role VALID_FROM = add("valid-from", Nature.DATE);
    public static final Role VALID_TO = add("valid-to", Nature.DATE);
    public static final Role ACTIVE = add("active", Nature.QUALIFIER);
    public static final Role BLOCKED = add("blocked", Nature.QUALIFIER);

    /** A size or a model, which tells items of one name apart. */
    public static final Role VARIANT = add("variant", Nature.QUALIFIER);

    /** The time that a row's demand is for: "Week", "2027-01" or a day. */
    public static final Role PERIOD = add("period", Nature.QUALIFIER);

    public static final Role YEAR = add("year", Nature.QUALIFIER);
    public static final Role SITE = add("site", Nature.QUALIFIER);

    /** Whether a line of a log is of goods that went out, or came in. */
    public static final Role MOVEMENT = add("movement", Nature.QUALIFIER);

    public static final Role ON_ORDER = add("on-order", Nature.QUANTITY);
    public static final Role RECEIVED = add("received", Nature.QUANTITY);
    public static final Role DUE_DATE = add("due-date", Nature.DATE);
    public static final Role ORDER_DATE = add("order-date", Nature.DATE);
    public static final Role PO_NUMBER = add("po-number", Nature.QUALIFIER);
    public static final Role ORDER_STATE = add("order-state", Nature.QUALIFIER);

    static {
        Arrays.stream(Field.values())
                .sorted(Comparator.comparing(field -> RangeField.of(field).isPresent()))
                .forEach(Role::add);
    }

    /** What the values of a role are, where no field says so. */
    public enum Nature {
        NONE,
        FIELD,
        QUANTITY,
        PRICE,
        DEMAND,
        DATE,
        /** They only say how to take the values of other columns. */
        QUALIFIER
    }

    /** Every role, the common ones first, with so many pairs of quantity and price for a wide price list. */
    public static List<Role> all(int pairs) {
        List<Role> all = new ArrayList<>(BY_ID.values());
        for (int tier = 1; tier <= pairs; tier++) {
            all.addAll(List.of(FROM.inTier(tier), PRICE.inTier(tier)));
        }
        return all;
    }

    /** The role with this {@link #id()}. */
    public static Optional<Role> of(String id) {
        Matcher wide = TIER.matcher(id);
        return wide.matches()
                ? of(wide.group(1)).map(role -> role.inTier(Integer.parseInt(wide.group(2))))
                : Optional.ofNullable(BY_ID.get(id));
    }

    public static Role of(Field field) {
        return Objects.requireNonNull(BY_FIELD.get(field));
    }

    /** The name on the command line. */
    public String id() {
        return tier == 0 ? name : name + "-" + tier;
    }

    /** The name for people. */
    public String label() {
        String label = field == null || field == Field.NAME ? Texts.get("sheet.meaning." + name) : field.label();
        return tier == 0 ? label : label + " " + tier;
    }

    public Dimension dimension() {
        if (field != null) {
            return field.spec().dimension();
        }
        return isPrice() ? Dimension.MONEY_A_UNIT : isDemand() ? Dimension.UNITS_A_YEAR : Dimension.UNITS;
    }

    public boolean isOf(Table table) {
        return field != null && field.table() == table;
    }

    public boolean isPrice() {
        return field == Field.PRICE || nature == Nature.PRICE;
    }

    public boolean isDemand() {
        return field == Field.DEMAND || nature == Nature.DEMAND;
    }

    public boolean isQualifier() {
        return nature == Nature.QUALIFIER || nature == Nature.DATE;
    }

    public boolean isPercentOff() {
        return name.equals(PERCENT_OFF.name);
    }

    /** Whether a value in it makes its row an offer. */
    public boolean isOfOffer() {
        return isOf(Table.OFFERS)
                || isOf(Table.BREAKS)
                || isPercentOff()
                || List.of(MINIMUM, PRICE_PER, PRICE_AT, EXTRA_DISCOUNT).contains(this);
    }

    /** Whether it says something of an item besides which it is. */
    public boolean describesItem() {
        return isDemand()
                || equals(ON_ORDER)
                || equals(SITE_STOCK)
                || (isOf(Table.ITEMS) && !equals(ITEM) && !equals(CODE));
    }

    public boolean isNumeric() {
        return field == null
                ? nature == Nature.QUANTITY || isPrice() || isDemand() || equals(UP_TO)
                : field.isNumeric();
    }

    /** Whether several columns of a table may have it, each for what its header names. */
    public boolean isRepeatable() {
        return nature == Nature.PRICE || nature == Nature.DEMAND || equals(SITE_STOCK);
    }

    Role inTier(int other) {
        return new Role(name, nature, field, other);
    }

    @Override
    public String toString() {
        return id();
    }

    private static Role add(String id, Nature nature) {
        return BY_ID.computeIfAbsent(id, absent -> new Role(id, nature, null, 0));
    }

    private static Role add(Field field) {
        String id = switch (field) {
            case NAME -> "instance";
            case OFFER_ITEM, BREAK_ITEM -> "item";
            case OFFER_SUPPLIER, BREAK_SUPPLIER -> "supplier";
            default ->
                field.name().toLowerCase(Locale.ROOT).replace("_name", "").replace('_', '-');
        };
        Role role = BY_ID.computeIfAbsent(id, absent -> new Role(id, Nature.FIELD, field, 0));
        BY_FIELD.put(field, role);
        return role;
    }
}
