package org.lotwise.io.importing.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
    static final Role PRICE_AT = new Role("price-at", null, 0);

    private static final Pattern TIER = Pattern.compile("(from|price)-([1-9]\\d{0,2})");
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
            return Texts.get("sheet.meaning." + id);
        }
        return tier == 0 ? field.label() : field.label() + " " + tier;
    }

    /** The draft's column that it fills, if it fills one as it is. */
    @Nullable
    public Field field() {
        return field;
    }

    public Dimension dimension() {
        return field != null ? field.spec().dimension() : isPrice() ? Dimension.MONEY_A_UNIT : Dimension.UNITS;
    }

    public boolean isOf(Table table) {
        return field != null && field.table() == table;
    }

    public boolean isPrice() {
        return field == Field.PRICE || equals(PRICE_AT);
    }

    public boolean isNumeric() {
        return field == null ? equals(MINIMUM) || equals(PRICE_AT) : field.isNumeric();
    }

    /** Which pair of a wide price list it belongs to; 0 for none. */
    public int tier() {
        return tier;
    }

    Role inTier(int other) {
        String base = of(Objects.requireNonNull(field)).id;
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
                PRICE_AT);
        Stream<Role> others = Arrays.stream(Field.values())
                .filter(field -> !REPEATED_NAMES.contains(field))
                .sorted(Comparator.comparing(field -> RangeField.of(field).isPresent()))
                .map(Role::of);
        return Stream.concat(common, others).distinct().toList();
    }
}
