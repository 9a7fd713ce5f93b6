package org.lotwise.model.draft;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.model.Discount;
import org.lotwise.text.Texts;

/** A column of a draft's table. */
public enum Field {
    NAME(Table.SETTINGS, "name", Kind.TEXT),
    CURRENCY(Table.SETTINGS, "currency", Kind.TEXT),
    MAJOR_COST(Table.SETTINGS, "majorCost", Kind.NUMBER),
    CAPACITY(Table.SETTINGS, "capacity", Kind.NUMBER),
    BUDGET(Table.SETTINGS, "budget", Kind.NUMBER),
    CYCLE_STEP(Table.SETTINGS, "cycleStepDays", Kind.NUMBER),

    ITEM_NAME(Table.ITEMS, "name", Kind.TEXT),
    DEMAND(Table.ITEMS, "demand", Kind.NUMBER),
    VOLUME(Table.ITEMS, "volume", Kind.NUMBER),
    HOLDING_COST(Table.ITEMS, "holdingCost", Kind.NUMBER),
    HOLDING_COST_1(Table.ITEMS, "holdingCostRange", Kind.NUMBER),
    HOLDING_COST_2(Table.ITEMS, "holdingCostRange", Kind.NUMBER),
    HOLDING_COST_3(Table.ITEMS, "holdingCostRange", Kind.NUMBER),
    HOLDING_COST_4(Table.ITEMS, "holdingCostRange", Kind.NUMBER),
    HOLDING_RATE(Table.ITEMS, "holdingRate", Kind.RATE),
    HOLDING_RATE_1(Table.ITEMS, "holdingRateRange", Kind.RATE),
    HOLDING_RATE_2(Table.ITEMS, "holdingRateRange", Kind.RATE),
    HOLDING_RATE_3(Table.ITEMS, "holdingRateRange", Kind.RATE),
    HOLDING_RATE_4(Table.ITEMS, "holdingRateRange", Kind.RATE),
    MAX_CYCLE(Table.ITEMS, "maxCycleDays", Kind.NUMBER),

    SUPPLIER_NAME(Table.SUPPLIERS, "name", Kind.TEXT),

    OFFER_ITEM(Table.OFFERS, "item", Kind.TEXT),
    OFFER_SUPPLIER(Table.OFFERS, "supplier", Kind.TEXT),
    MINOR_COST(Table.OFFERS, "minorCost", Kind.NUMBER),
    MINOR_COST_1(Table.OFFERS, "minorCostRange", Kind.NUMBER),
    MINOR_COST_2(Table.OFFERS, "minorCostRange", Kind.NUMBER),
    MINOR_COST_3(Table.OFFERS, "minorCostRange", Kind.NUMBER),
    MINOR_COST_4(Table.OFFERS, "minorCostRange", Kind.NUMBER),
    DISCOUNT(Table.OFFERS, "discount", Kind.CHOICE),
    LEAD_TIME(Table.OFFERS, "leadTimeDays", Kind.NUMBER),

    BREAK_ITEM(Table.BREAKS, "item", Kind.TEXT),
    BREAK_SUPPLIER(Table.BREAKS, "supplier", Kind.TEXT),
    FROM(Table.BREAKS, "from", Kind.NUMBER),
    PRICE(Table.BREAKS, "price", Kind.NUMBER),

    SCENARIO_NAME(Table.SCENARIOS, "name", Kind.TEXT),
    HOLDING_FACTOR_1(Table.SCENARIOS, "holdingCost", Kind.NUMBER),
    HOLDING_FACTOR_2(Table.SCENARIOS, "holdingCost", Kind.NUMBER),
    HOLDING_FACTOR_3(Table.SCENARIOS, "holdingCost", Kind.NUMBER),
    HOLDING_FACTOR_4(Table.SCENARIOS, "holdingCost", Kind.NUMBER),
    MINOR_FACTOR_1(Table.SCENARIOS, "minorCost", Kind.NUMBER),
    MINOR_FACTOR_2(Table.SCENARIOS, "minorCost", Kind.NUMBER),
    MINOR_FACTOR_3(Table.SCENARIOS, "minorCost", Kind.NUMBER),
    MINOR_FACTOR_4(Table.SCENARIOS, "minorCost", Kind.NUMBER),
    DEFUZZIFIER(Table.SCENARIOS, "defuzzifier", Kind.CHOICE);

    /** What a cell holds when it is right. */
    public enum Kind {
        TEXT,
        /** A number in the form of {@link org.lotwise.text.Numbers#canonical}; an exponent is allowed too. */
        NUMBER,
        /** Such a number as a fraction: 0.2 for 20%. */
        RATE,
        /** One of {@link Field#choices()}. */
        CHOICE
    }

    private static final Map<Table, List<Field>> BY_TABLE = Arrays.stream(values())
            .collect(Collectors.groupingBy(
                    Field::table, () -> new EnumMap<>(Table.class), Collectors.toUnmodifiableList()));
    private static final Map<Field, Integer> COLUMNS = new EnumMap<>(Field.class);

    static {
        for (Field field : values()) {
            COLUMNS.put(field, of(field.table).indexOf(field));
        }
    }

    private final Table table;
    private final String id;
    private final Kind kind;

    Field(Table table, String id, Kind kind) {
        this.table = table;
        this.id = id;
        this.kind = kind;
    }

    static List<Field> of(Table table) {
        return Objects.requireNonNull(BY_TABLE.get(table));
    }

    public Table table() {
        return table;
    }

    /** The name in JSON. The four corners of a {@link RangeField} share theirs. */
    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.RATE;
    }

    /** The allowed values of a choice, the default first; empty for other kinds. */
    public List<String> choices() {
        return switch (this) {
            case DISCOUNT -> Arrays.stream(Discount.values()).map(Discount::id).toList();
            case DEFUZZIFIER ->
                Arrays.stream(Defuzzifier.values()).map(Defuzzifier::id).toList();
            default -> List.of();
        };
    }

    /** The short name for people, without a unit. */
    public String label() {
        String label = Texts.get("model.field." + table.id() + "." + id);
        return RangeField.of(this)
                .map(range -> Texts.get(
                        "model.cornerOf",
                        label,
                        RangeField.cornerLabel(range.corners().indexOf(this))))
                .orElse(label);
    }

    int column() {
        return Objects.requireNonNull(COLUMNS.get(this));
    }
}
