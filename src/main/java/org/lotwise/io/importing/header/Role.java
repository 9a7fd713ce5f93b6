package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.draft.Dimension;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** What a column is used for in an import. */
public final class Role {
    public static final Role IGNORED = new Role("ignore", null, 0);

    public static final Role ITEM = of(Field.ITEM_NAME);
    public static final Role SUPPLIER = of(Field.SUPPLIER_NAME);
    public static final Role FROM = of(Field.FROM);
    public static final Role PRICE = of(Field.PRICE);
    /** The least order, in a column of its own beside the breaks. */
    public static final Role MINIMUM = new Role("minimum-order", null, 0);
    /** The number of units that the row's prices are for. */
    public static final Role PRICE_PER = new Role("price-per", null, 0);
    /** The price from the quantity that the header names, as in "100+". */
    public static final Role PRICE_AT = new Role("price-at", null, 0);

    /** A price that is for a whole pack. */
    public static final Role PACK_PRICE = new Role("pack-price", null, 0);

    /** The price of the supplier whom the header names. */
    public static final Role SUPPLIER_PRICE = new Role("supplier-price", null, 0);

    public static final Role PERCENT_OFF = new Role("percent-off", null, 0);

    /** A second discount, on what the first has left. */
    public static final Role EXTRA_DISCOUNT = new Role("extra-discount", null, 0);

    /** The largest quantity that a price holds for. */
    public static final Role UP_TO = new Role("up-to", null, 0);

    /** The unit of measure of a row's quantities and prices. */
    public static final Role UNIT = new Role("unit", null, 0);

    /** That of its prices, where they have their own. */
    public static final Role PRICE_MEASURE = new Role("price-measure", null, 0);

    public static final Role VALID_FROM = new Role("valid-from", null, 0);
    public static final Role VALID_TO = new Role("valid-to", null, 0);

    /** Whether a row's price is one to buy at. */
    public static final Role ACTIVE = new Role("active", null, 0);

    public static final Role BLOCKED = new Role("blocked", null, 0);

    /** A size or a model, which tells items of one name apart. */
    public static final Role VARIANT = new Role("variant", null, 0);

    /** The demand in the month, or other period, that the header names. */
    public static final Role MONTH_DEMAND = new Role("month-demand", null, 0);

    /** The yearly demand at the site that the header names. */
    public static final Role SITE_DEMAND = new Role("site-demand", null, 0);

    /** The time that a row's demand is for: "Week", or "2027-01". */
    public static final Role PERIOD = new Role("period", null, 0);

    public static final Role YEAR = new Role("year", null, 0);
    public static final Role SITE = new Role("site", null, 0);
    public static final Role CODE = of(Field.CODE);
    public static final Role PACK_SIZE = of(Field.PACK_SIZE);
    public static final Role DEMAND = of(Field.DEMAND);
    public static final Role STOCK = of(Field.STOCK);

    private static final List<Role> QUALIFIERS = List.of(
            PERCENT_OFF,
            EXTRA_DISCOUNT,
            UP_TO,
            UNIT,
            PRICE_MEASURE,
            VALID_FROM,
            VALID_TO,
            ACTIVE,
            BLOCKED,
            VARIANT,
            PERIOD,
            YEAR,
            SITE);
    private static final Pattern TIER = Pattern.compile("(from|price|percent-off)-([1-9]\\d{0,2})");
    private static final Set<Field> REPEATED_NAMES =
            EnumSet.of(Field.OFFER_ITEM, Field.OFFER_SUPPLIER, Field.BREAK_ITEM, Field.BREAK_SUPPLIER);
    private static final List<Role> SINGLE = single();

    private final String id;
    private final @Nullable Field field;
    private final int tier;

    private Role(String id, @Nullable Field field, int tier) {
        this.id = id;
        this.field = field;
        this.tier = tier;
    }

    /** Every role, the common ones first, with so many pairs of quantity and price for a wide price list. */
    public static List<Role> all(int pairs) {
        List<Role> all = new ArrayList<>(SINGLE);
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
                : SINGLE.stream().filter(role -> role.id.equals(id)).findFirst();
    }

    public static Role of(Field field) {
        String id = switch (field) {
            case NAME -> "instance";
            case OFFER_ITEM, BREAK_ITEM -> "item";
            case OFFER_SUPPLIER, BREAK_SUPPLIER -> "supplier";
            default ->
                field.name().toLowerCase(Locale.ROOT).replace("_name", "").replace('_', '-');
        };
        return new Role(id, field, 0);
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    /** The name for people. */
    public String label() {
        if (field == null || field == Field.NAME) {
            return tier == 0 ? Texts.get("sheet.meaning." + id) : inTier(0).label() + " " + tier;
        }
        return tier == 0 ? field.label() : field.label() + " " + tier;
    }

    /** The draft's column that it fills, if it fills one as it is. */
    @Nullable
    public Field field() {
        return field;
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
        return field == Field.PRICE || equals(PRICE_AT);
    }

    /** Whether it only says how to take the values of other columns, and is of no use alone. */
    public boolean isQualifier() {
        return field == null && (tier > 0 || QUALIFIERS.contains(this));
    }

    public boolean isDemand() {
        return field == Field.DEMAND || equals(MONTH_DEMAND) || equals(SITE_DEMAND);
    }

    public boolean isPercentOff() {
        return field == null && id.startsWith(PERCENT_OFF.id);
    }

    /** Whether a value in it makes its row an offer. */
    public boolean isOfOffer() {
        return isOf(Table.OFFERS)
                || isOf(Table.BREAKS)
                || equals(MINIMUM)
                || equals(PRICE_PER)
                || equals(PRICE_AT)
                || equals(EXTRA_DISCOUNT)
                || isPercentOff();
    }

    /** Whether it says something of an item besides which it is. */
    public boolean describesItem() {
        return isDemand() || (isOf(Table.ITEMS) && !equals(ITEM) && !equals(CODE));
    }

    public boolean isNumeric() {
        return field == null ? equals(MINIMUM) || equals(PRICE_AT) || isDemand() || equals(UP_TO) : field.isNumeric();
    }

    /** Which pair of a wide price list it belongs to; 0 for none. */
    public int tier() {
        return tier;
    }

    Role inTier(int other) {
        String base = tier == 0 ? id : id.substring(0, id.lastIndexOf('-'));
        return new Role(other == 0 ? base : base + "-" + other, field, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Role role && id.equals(role.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    private static List<Role> single() {
        Stream<Role> common = Stream.of(
                IGNORED,
                ITEM,
                of(Field.DEMAND),
                of(Field.VOLUME),
                of(Field.HOLDING_COST),
                SUPPLIER,
                of(Field.MINOR_COST),
                FROM,
                PRICE,
                MINIMUM,
                PRICE_PER,
                PRICE_AT,
                PACK_PRICE,
                PACK_SIZE,
                SUPPLIER_PRICE,
                CODE,
                STOCK,
                MONTH_DEMAND,
                SITE_DEMAND);
        Stream<Role> others = Arrays.stream(Field.values())
                .filter(field -> !REPEATED_NAMES.contains(field))
                .sorted(Comparator.comparing(field -> RangeField.of(field).isPresent()))
                .map(Role::of);
        return Stream.of(common, QUALIFIERS.stream(), others)
                .flatMap(roles -> roles)
                .distinct()
                .toList();
    }
}
