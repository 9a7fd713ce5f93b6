package org.lotwise.analysis.whatif;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lotwise.model.InputException;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.DraftForecasts;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenNumber;

/**
 * A change to try on the data.
 *
 * @param item the item that it concerns; "" for none, or for the demand of all
 * @param supplier likewise
 * @param amount a fraction to add to prices or demand, or the new fee
 */
public record WhatIf(Kind kind, String item, String supplier, double amount) {
    public enum Kind {
        PRICE,
        DEMAND,
        DROP,
        PIN,
        FEE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean namesItem() {
            return this == DEMAND || this == PIN;
        }

        public boolean namesSupplier() {
            return this != DEMAND;
        }

        public boolean hasAmount() {
            return this != DROP && this != PIN;
        }
    }

    private static final double MOST_RISE = 1000;

    /**
     * From a typed amount: a percentage such as +5% or -10, or a fee.
     *
     * @throws InputException if the amount is none, or out of range
     */
    public static WhatIf typed(Kind kind, String item, String supplier, String amount, boolean decimalComma) {
        if (!kind.hasAmount()) {
            return new WhatIf(kind, item, supplier, 0);
        }
        Optional<WrittenNumber> written = WrittenNumber.of(amount.strip().replaceFirst("^[+＋]", ""));
        double value = written.map(number -> number.value(decimalComma)
                        .movePointLeft(kind == Kind.FEE || number.percent() ? 0 : 2)
                        .doubleValue())
                .orElse(Double.NaN);
        boolean fits = kind == Kind.FEE
                ? value >= 0 && value <= Row.LARGEST && !written.orElseThrow().percent()
                : value > -1 && value <= MOST_RISE;
        if (!fits) {
            throw new InputException(
                    Texts.get(kind == Kind.FEE ? "whatIf.badFee" : "whatIf.badPercent", Texts.excerpt(amount)));
        }
        return new WhatIf(kind, item, supplier, value);
    }

    public String label() {
        String percent = (amount < 0 ? "−" : "+") + Numbers.rounded(100 * Math.abs(amount), 4) + "%";
        return switch (kind) {
            case PRICE -> Texts.get("whatIf.label.price", supplier, percent);
            case DEMAND -> Texts.get(item.isEmpty() ? "whatIf.label.demand" : "whatIf.label.itemDemand", item, percent);
            case DROP -> Texts.get("whatIf.label.drop", supplier);
            case PIN -> Texts.get("whatIf.label.pin", item, supplier);
            case FEE -> Texts.get("whatIf.label.fee", supplier, Numbers.money(amount));
        };
    }

    /**
     * The data with the change made.
     *
     * @throws InputException if it has no such item or supplier
     */
    public Draft appliedTo(Draft draft) {
        if (kind.namesSupplier()) {
            requireKnown(draft, Field.SUPPLIER_NAME, supplier);
        }
        if (kind == Kind.PIN || !item.isEmpty()) {
            requireKnown(draft, Field.ITEM_NAME, item);
        }
        Predicate<Row> theSupplier = row -> row.get(Field.SUPPLIER_NAME).equals(supplier);
        Predicate<Row> theItem =
                row -> item.isEmpty() || row.get(Field.ITEM_NAME).equals(item);
        return switch (kind) {
            case PRICE ->
                changed(draft, Field.PRICE, row -> row.get(Field.BREAK_SUPPLIER).equals(supplier), this::scaled);
            case DEMAND ->
                changed(DraftForecasts.withDemandsTyped(draft, theItem), Field.DEMAND, theItem, this::scaled);
            case DROP -> changed(draft, Field.EXCLUDED, theSupplier, old -> "true");
            case PIN -> changed(draft, Field.PINNED_SUPPLIER, theItem, old -> supplier);
            case FEE -> changed(draft, Field.DELIVERY_FEE, theSupplier, old -> Numbers.canonical(amount));
        };
    }

    /** In decimals, so that 1.10 and 5% leave 1.155 in the cell. */
    private String scaled(String cell) {
        double value = Row.parse(cell);
        return Double.isFinite(value)
                ? Numbers.canonical(BigDecimal.valueOf(value)
                        .multiply(BigDecimal.ONE.add(BigDecimal.valueOf(amount)))
                        .doubleValue())
                : cell;
    }

    private static Draft changed(Draft draft, Field field, Predicate<Row> chosen, UnaryOperator<String> change) {
        return draft.withRows(
                field.table(),
                draft.rows(field.table()).stream()
                        .map(row -> chosen.test(row) ? row.with(field, change.apply(row.get(field))) : row)
                        .toList());
    }

    private static void requireKnown(Draft draft, Field field, String name) {
        Set<String> known = draft.names(field);
        if (!known.contains(name)) {
            throw new InputException(Texts.get(
                    field == Field.ITEM_NAME ? "whatIf.noItem" : "whatIf.noSupplier",
                    Texts.excerpt(name),
                    Spelling.nearest(name, known)
                            .or(() -> known.stream().findFirst())
                            .orElse("")));
        }
    }
}
