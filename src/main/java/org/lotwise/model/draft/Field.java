package org.lotwise.model.draft;

import static org.lotwise.model.draft.Allowed.LIMIT;
import static org.lotwise.model.draft.ColumnGroup.BOOKKEEPING;
import static org.lotwise.model.draft.ColumnGroup.HORIZON;
import static org.lotwise.model.draft.ColumnGroup.LABELS;
import static org.lotwise.model.draft.ColumnGroup.SHORTAGES;
import static org.lotwise.model.draft.ColumnGroup.TERMS;
import static org.lotwise.model.draft.ColumnGroup.TODAY;
import static org.lotwise.model.draft.Dimension.DAYS;
import static org.lotwise.model.draft.Dimension.MONEY;
import static org.lotwise.model.draft.Dimension.MONEY_A_UNIT;
import static org.lotwise.model.draft.Dimension.MONEY_A_UNIT_AND_YEAR;
import static org.lotwise.model.draft.Dimension.RATE;
import static org.lotwise.model.draft.Dimension.UNITS;
import static org.lotwise.model.draft.Dimension.UNITS_A_YEAR;
import static org.lotwise.model.draft.Dimension.VOLUME_A_UNIT;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.api.Internal;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.model.Discount;
import org.lotwise.model.Event;
import org.lotwise.model.Order;
import org.lotwise.text.Language;
import org.lotwise.text.Texts;

/**
 * A column of a draft's table. A new one goes at the end. Besides its line here, it needs a component of the same name
 * in its table's record, or in a group of that record, and its texts in the bundle "field".
 */
public enum Field {
    NAME(setting("name")),
    CURRENCY(setting("currency")),
    MAJOR_COST(setting("majorCost").number(MONEY).required()),
    CAPACITY(setting("capacity").number(Dimension.VOLUME).allowing(LIMIT)),
    BUDGET(setting("budget").number(MONEY).allowing(LIMIT).in(TERMS)),
    CYCLE_STEP(setting("cycleStepDays").number(DAYS).allowing(LIMIT).in(TERMS)),

    ITEM_NAME(item("name").key()),
    DEMAND(item("demand").number(UNITS_A_YEAR).required()),
    VOLUME(item("volume").number(VOLUME_A_UNIT).expected().orElse("1").alwaysWritten()),
    HOLDING_COST(item("holdingCost").number(MONEY_A_UNIT_AND_YEAR).expected().orElse("0")),
    HOLDING_COST_1(item("holdingCostRange").number(MONEY_A_UNIT_AND_YEAR)),
    HOLDING_COST_2(item("holdingCostRange").number(MONEY_A_UNIT_AND_YEAR)),
    HOLDING_COST_3(item("holdingCostRange").number(MONEY_A_UNIT_AND_YEAR)),
    HOLDING_COST_4(item("holdingCostRange").number(MONEY_A_UNIT_AND_YEAR)),
    HOLDING_RATE(item("holdingRate").number(RATE).expected().orElse("0").in(TERMS)),
    HOLDING_RATE_1(item("holdingRateRange").number(RATE).in(TERMS)),
    HOLDING_RATE_2(item("holdingRateRange").number(RATE).in(TERMS)),
    HOLDING_RATE_3(item("holdingRateRange").number(RATE).in(TERMS)),
    HOLDING_RATE_4(item("holdingRateRange").number(RATE).in(TERMS)),
    MAX_CYCLE(item("maxCycleDays").number(DAYS).allowing(LIMIT).in(TERMS)),

    SUPPLIER_NAME(supplier("name").key()),

    OFFER_ITEM(offer("item").key().naming(Table.ITEMS)),
    OFFER_SUPPLIER(offer("supplier").key().naming(Table.SUPPLIERS)),
    MINOR_COST(offer("minorCost").number(MONEY).expected().orElse("0").alwaysWritten()),
    MINOR_COST_1(offer("minorCostRange").number(MONEY)),
    MINOR_COST_2(offer("minorCostRange").number(MONEY)),
    MINOR_COST_3(offer("minorCostRange").number(MONEY)),
    MINOR_COST_4(offer("minorCostRange").number(MONEY)),
    DISCOUNT(offer("discount")
            .oneOf(Stream.of(Discount.values()).map(Discount::id))
            .in(TERMS)),
    LEAD_TIME(offer("leadTimeDays").number(DAYS).orElse("0").in(TERMS)),

    BREAK_ITEM(priceBreak("item").key().naming(Table.ITEMS)),
    BREAK_SUPPLIER(priceBreak("supplier").key().naming(Table.SUPPLIERS)),
    FROM(priceBreak("from").number(UNITS).required()),
    PRICE(priceBreak("price").number(MONEY_A_UNIT).required()),

    SCENARIO_NAME(scenario("name").key()),
    HOLDING_FACTOR_1(factor("holdingCost").component("holdingFactors")),
    HOLDING_FACTOR_2(factor("holdingCost").component("holdingFactors")),
    HOLDING_FACTOR_3(factor("holdingCost").component("holdingFactors")),
    HOLDING_FACTOR_4(factor("holdingCost").component("holdingFactors")),
    MINOR_FACTOR_1(factor("minorCost").component("minorFactors")),
    MINOR_FACTOR_2(factor("minorCost").component("minorFactors")),
    MINOR_FACTOR_3(factor("minorCost").component("minorFactors")),
    MINOR_FACTOR_4(factor("minorCost").component("minorFactors")),
    DEFUZZIFIER(scenario("defuzzifier")
            .oneOf(Stream.of(Defuzzifier.values()).map(Defuzzifier::id))
            .alwaysWritten()),

    STOCK_DATE(setting("stockDate").of(Kind.DATE).in(ColumnGroup.STOCK).since(2)),
    DELIVERY_DAYS(setting("deliveryDays")
            .of(Kind.WEEKDAYS)
            .orElse("Mon, Tue, Wed, Thu, Fri")
            .in(TERMS)
            .since(2)),
    CLOSED_DATES(setting("closedDates").of(Kind.DATES).in(TERMS).since(2)),
    START_DATE(setting("startDate").of(Kind.DATE).in(HORIZON).since(2)),
    HORIZON_DAYS(setting("horizonDays")
            .number(DAYS)
            .allowing(Allowed.HORIZON)
            .orElse("182")
            .in(HORIZON)
            .since(2)),

    STOCK(item("stock").number(UNITS).orElse("0").in(ColumnGroup.STOCK).since(2)),
    SAFETY_STOCK(
            item("safetyStock").number(UNITS).orElse("0").in(ColumnGroup.STOCK).since(2)),
    SEASON(item("season").of(Kind.SEASON).in(ColumnGroup.STOCK).since(2)),
    PINNED_SUPPLIER(
            item("supplier").naming(Table.SUPPLIERS).in(ColumnGroup.STOCK).since(2)),

    DELIVERY_FEE(supplier("deliveryFee").number(MONEY).orElse("0").in(TERMS).since(2)),
    FREE_DELIVERY_FROM(supplier("freeDeliveryFrom").number(MONEY).in(TERMS).since(2)),
    MINIMUM_ORDER_VALUE(
            supplier("minimumOrderValue").number(MONEY).orElse("0").in(TERMS).since(2)),
    SUPPLIER_DAYS(supplier("deliveryDays")
            .of(Kind.WEEKDAYS)
            .orElse("Mon, Tue, Wed, Thu, Fri, Sat, Sun")
            .in(TERMS)
            .since(2)),
    EXCLUDED(supplier("excluded").of(Kind.FLAG).orElse("false").in(TERMS).since(2)),

    PACK_SIZE(offer("packSize")
            .number(UNITS)
            .allowing(Allowed.PACK)
            .orElse("1")
            .in(TERMS)
            .since(2)),

    OPEN_ITEM(openOrder("item").key().naming(Table.ITEMS)),
    OPEN_QUANTITY(openOrder("quantity").number(UNITS).required()),
    OPEN_DATE(openOrder("date").of(Kind.DATE).required()),

    CURRENT_SUPPLIER(item("currentSupplier").naming(Table.SUPPLIERS).in(TODAY).since(2)),
    CURRENT_QUANTITY(item("currentQuantity")
            .number(UNITS)
            .allowing(Allowed.POSITIVE)
            .in(TODAY)
            .since(2)),
    CURRENT_INTERVAL(item("currentIntervalDays")
            .number(DAYS)
            .allowing(Allowed.POSITIVE)
            .in(TODAY)
            .since(2)),

    CODE(item("code").in(LABELS).since(2)),
    ACCEPTED_WARNINGS(setting("acceptedWarnings").in(BOOKKEEPING).since(2)),
    BUYER_NAME(setting("buyerName").in(LABELS).since(2)),
    BUYER_ADDRESS(setting("buyerAddress").in(LABELS).since(2)),
    SUPPLIER_ADDRESS(supplier("address").in(LABELS).since(2)),
    ARTICLE_CODE(offer("articleCode").in(LABELS).since(2)),
    OPEN_SUPPLIER(openOrder("supplier").naming(Table.SUPPLIERS).in(LABELS)),
    OPEN_NUMBER(openOrder("number").in(LABELS)),
    STOCK_ESTIMATED(
            item("stockEstimated").of(Kind.FLAG).orElse("false").in(BOOKKEEPING).since(2)),
    ORDERS_NUMBERED(setting("ordersNumbered")
            .number(Dimension.FACTOR)
            .orElse("0")
            .in(BOOKKEEPING)
            .since(2)),
    NEAR_LINES(setting("nearLines").in(BOOKKEEPING).since(2)),
    CHANGED_LINES(setting("changedLines").in(BOOKKEEPING).since(2)),
    UNSENT_NUMBERS(setting("unsentNumbers").in(BOOKKEEPING).since(2)),

    MAJOR_COST_1(setting("majorCostRange").number(MONEY).since(2)),
    MAJOR_COST_2(setting("majorCostRange").number(MONEY).since(2)),
    MAJOR_COST_3(setting("majorCostRange").number(MONEY).since(2)),
    MAJOR_COST_4(setting("majorCostRange").number(MONEY).since(2)),

    SHORTAGE_RATE(setting("shortageRate")
            .number(RATE)
            .allowing(Allowed.POSITIVE)
            .in(SHORTAGES)
            .since(3)),
    VARIATION(setting("variation").number(RATE).in(SHORTAGES).since(3)),
    ORDER_DAYS(setting("orderDays").of(Kind.WEEKDAYS).in(TERMS).since(3)),
    TAX_RATE(setting("taxRate").number(RATE).in(LABELS).since(3)),

    SHORTAGE_COST(item("shortageCost").number(MONEY_A_UNIT).in(SHORTAGES).since(3)),
    ITEM_VARIATION(item("variation").number(RATE).in(SHORTAGES).since(3)),
    ALWAYS_STOCKED(
            item("alwaysStocked").of(Kind.FLAG).orElse("false").in(SHORTAGES).since(3)),
    COUNTED_ON(item("countedOn").of(Kind.DATE).in(BOOKKEEPING).since(3)),
    COUNTED_STOCK(item("countedStock").number(UNITS).orElse("0").in(BOOKKEEPING).since(3)),
    RECEIVED_SINCE_COUNT(
            item("receivedSinceCount").number(UNITS).orElse("0").in(BOOKKEEPING).since(3)),

    SUPPLIER_LEAD_TIME(
            supplier("leadTimeDays").number(DAYS).orElse("0").in(TERMS).since(3)),
    SUPPLIER_ACCOUNT(supplier("account").in(LABELS).since(3)),
    SUPPLIER_EMAIL(supplier("email").in(LABELS).since(3)),

    EVENT_KIND(event("kind")
            .oneOf(Stream.of(Event.Kind.values()).map(Event.Kind::id))
            .alwaysWritten()),
    EVENT_ITEM(event("item").naming(Table.ITEMS)),
    EVENT_SUPPLIER(event("supplier").naming(Table.SUPPLIERS)),
    EVENT_FROM(event("from").of(Kind.DATE)),
    EVENT_TO(event("to").of(Kind.DATE)),
    EVENT_QUANTITY(event("quantity").number(UNITS).orElse("0")),
    EVENT_CHANGE(event("change").number(RATE).allowing(Allowed.CHANGE).orElse("0")),
    EVENT_NOTE(event("note").in(LABELS)),

    ORDER_NUMBER(order("number").in(LABELS)),
    ORDER_SUPPLIER(order("supplier").naming(Table.SUPPLIERS)),
    ORDER_STATUS(order("status")
            .oneOf(Stream.of(Order.Status.values()).map(Order.Status::id))
            .alwaysWritten()),
    ORDER_ORDERED(order("ordered").of(Kind.DATE).in(LABELS)),
    ORDER_DUE(order("due").of(Kind.DATE).required()),
    LINE_ITEM(order("item").key().naming(Table.ITEMS)),
    LINE_QUANTITY(order("quantity").number(UNITS).required()),
    LINE_PACK_SIZE(order("packSize").number(UNITS).allowing(Allowed.PACK).orElse("1")),
    LINE_UNIT_PRICE(order("unitPrice").number(MONEY_A_UNIT).in(LABELS)),
    LINE_RECEIVED(order("received").number(UNITS).orElse("0")),
    LINE_CANCELLED(order("cancelled").number(UNITS).orElse("0")),
    LINE_DESCRIPTION(order("description").in(LABELS)),
    LINE_ARTICLE_CODE(order("articleCode").in(LABELS)),
    ORDER_DUE_GUESSED(order("dueGuessed").of(Kind.FLAG).orElse("false").in(LABELS)),
    ORDER_ARRIVED(order("arrived").of(Kind.DATE).in(LABELS)),
    ORDER_REVISION(order("revision")
            .number(Dimension.FACTOR)
            .allowing(Allowed.WHOLE)
            .orElse("0")
            .in(LABELS)),
    ORDER_NOTE(order("note").in(LABELS)),
    SENT_SUPPLIER(order("supplierName").in(LABELS)),
    SENT_SUPPLIER_ADDRESS(order("supplierAddress").in(LABELS)),
    SENT_ACCOUNT(order("account").in(LABELS)),
    SENT_BUYER(order("buyerName").in(LABELS)),
    SENT_BUYER_ADDRESS(order("buyerAddress").in(LABELS)),
    SENT_CURRENCY(order("currency").in(LABELS)),
    SENT_REQUESTED(order("requested").of(Kind.DATE).in(LABELS)),
    SENT_REVISED(order("revised").of(Kind.DATE).in(LABELS)),
    SENT_DELIVERY_FEE(order("deliveryFee").number(MONEY).orElse("0").in(LABELS)),
    SENT_TAX_RATE(order("taxRate").number(RATE).in(LABELS)),

    SUGGESTED_ITEM(suggested("item").key().naming(Table.ITEMS)),
    SUGGESTED_SUPPLIER(suggested("supplier").key().naming(Table.SUPPLIERS)),
    SUGGESTED_DATE(suggested("date").of(Kind.DATE).required()),
    SUGGESTED_PACKS(suggested("packs").number(Dimension.FACTOR).required()),

    HISTORY(item("history").of(Kind.HISTORY).in(ColumnGroup.HISTORY).since(3));

    /** What a cell holds when it is right. */
    public enum Kind {
        TEXT,
        /** A number in the form of {@link org.lotwise.text.Numbers#canonical}; an exponent is allowed too. */
        NUMBER,
        /** Such a number as a fraction: 0.2 for 20%. */
        RATE,
        /** One of {@link Field#choices()}. */
        CHOICE,
        /** 2027-01-04. */
        DATE,
        /** Such dates, with commas between them. */
        DATES,
        /** Any of Mon to Sun, with commas between them. */
        WEEKDAYS,
        /** Twelve numbers from January on, with spaces between them. */
        SEASON,
        /** "true" or "false". */
        FLAG,
        /** What was used, period by period: "2026-01-05 by 7 days: 31 28 ? 40". */
        HISTORY
    }

    private static final Map<Table, List<Field>> BY_TABLE = Arrays.stream(values())
            .collect(Collectors.groupingBy(
                    Field::table, () -> new EnumMap<>(Table.class), Collectors.toUnmodifiableList()));
    private static final Map<Field, Integer> COLUMNS = new EnumMap<>(Field.class);

    static {
        for (Field field : values()) {
            COLUMNS.put(field, of(field.table()).indexOf(field));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final FieldSpec spec;

    Field(FieldSpec.Builder declaration) {
        spec = declaration.build();
    }

    static List<Field> of(Table table) {
        return Objects.requireNonNull(BY_TABLE.get(table));
    }

    @Internal
    public FieldSpec spec() {
        return spec;
    }

    public Table table() {
        return spec.table();
    }

    /** The name in JSON. The four corners of a {@link RangeField} share theirs. */
    public String id() {
        return spec.id();
    }

    public Kind kind() {
        return spec.kind();
    }

    public boolean isNumeric() {
        return kind() == Kind.NUMBER || kind() == Kind.RATE;
    }

    /** The allowed values of a choice, the default first; empty for other kinds. */
    public List<String> choices() {
        return spec.choices();
    }

    /** The short name for people, without a unit. */
    public String label() {
        return label(Texts.language());
    }

    /** The name of its column in an exported sheet, with its unit. */
    @Internal
    public String sheetHeader() {
        return sheetHeader(Texts.language());
    }

    @Internal
    public String sheetHeader(Language language) {
        return Texts.has(textKey() + ".sheet") ? Texts.in(language, textKey() + ".sheet") : label(language);
    }

    private String label(Language language) {
        String label = Texts.in(language, textKey() + ".label");
        return RangeField.of(this)
                .map(range -> Texts.in(
                        language,
                        "model.cornerOf",
                        label,
                        RangeField.cornerLabel(language, range.corners().indexOf(this))))
                .orElse(label);
    }

    /** The key of its title in a grid. Below it are "label", "hint" and, where they apply, "sheet" and "missing". */
    @Internal
    public String textKey() {
        return "field." + table().id() + "." + id();
    }

    int column() {
        return Objects.requireNonNull(COLUMNS.get(this));
    }

    private static FieldSpec.Builder setting(String id) {
        return new FieldSpec.Builder(Table.SETTINGS, id);
    }

    private static FieldSpec.Builder item(String id) {
        return new FieldSpec.Builder(Table.ITEMS, id);
    }

    private static FieldSpec.Builder supplier(String id) {
        return new FieldSpec.Builder(Table.SUPPLIERS, id);
    }

    private static FieldSpec.Builder offer(String id) {
        return new FieldSpec.Builder(Table.OFFERS, id);
    }

    private static FieldSpec.Builder priceBreak(String id) {
        return new FieldSpec.Builder(Table.BREAKS, id);
    }

    private static FieldSpec.Builder scenario(String id) {
        return new FieldSpec.Builder(Table.SCENARIOS, id);
    }

    private static FieldSpec.Builder factor(String id) {
        return scenario(id).number(Dimension.FACTOR).orElse("1").alwaysWritten();
    }

    private static FieldSpec.Builder event(String id) {
        return new FieldSpec.Builder(Table.EVENTS, id).in(ColumnGroup.STOCK).since(3);
    }

    private static FieldSpec.Builder order(String id) {
        return new FieldSpec.Builder(Table.ORDERS, id).in(ColumnGroup.STOCK).since(3);
    }

    private static FieldSpec.Builder suggested(String id) {
        return new FieldSpec.Builder(Table.SUGGESTED_LINES, id).in(BOOKKEEPING).since(3);
    }

    private static FieldSpec.Builder openOrder(String id) {
        return new FieldSpec.Builder(Table.OPEN_ORDERS, id)
                .in(ColumnGroup.STOCK)
                .since(2);
    }
}
