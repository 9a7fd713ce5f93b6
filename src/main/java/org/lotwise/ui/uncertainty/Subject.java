package org.lotwise.ui.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** What the Uncertainty page can show the trapezoids of. */
enum Subject {
    SCENARIOS(List.of(Field.SCENARIO_NAME), List.of(RangeField.HOLDING_FACTORS, RangeField.MINOR_FACTORS)),
    HOLDING_COSTS(List.of(Field.ITEM_NAME, Field.HOLDING_COST), List.of(RangeField.HOLDING_COST)),
    HOLDING_RATES(List.of(Field.ITEM_NAME, Field.HOLDING_RATE), List.of(RangeField.HOLDING_RATE)),
    MINOR_COSTS(List.of(Field.OFFER_ITEM, Field.OFFER_SUPPLIER, Field.MINOR_COST), List.of(RangeField.MINOR_COST)),
    MAJOR_COST(List.of(Field.MAJOR_COST), List.of(RangeField.MAJOR_COST));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Field> leading;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<RangeField> ranges;

    Subject(List<Field> leading, List<RangeField> ranges) {
        this.leading = leading;
        this.ranges = ranges;
    }

    static Subject of(Field field) {
        return Arrays.stream(values())
                .filter(subject -> subject.fields().contains(field))
                .findFirst()
                .orElseThrow();
    }

    /** Holding rates are left out while no item has one. */
    static List<Subject> offeredFor(Draft draft) {
        boolean rates = draft.uses(field ->
                field == Field.HOLDING_RATE || RangeField.HOLDING_RATE.corners().contains(field));
        return Arrays.stream(values())
                .filter(subject -> subject != HOLDING_RATES || rates)
                .toList();
    }

    Table table() {
        return leading.get(0).table();
    }

    List<RangeField> ranges() {
        return ranges;
    }

    List<Field> fields() {
        List<Field> fields = new ArrayList<>(leading);
        ranges.forEach(range -> fields.addAll(range.corners()));
        if (this == SCENARIOS) {
            fields.add(Field.DEFUZZIFIER);
        }
        return fields;
    }

    String label() {
        return Texts.get("page.uncertainty.subject." + id());
    }

    String help() {
        return Texts.get("page.uncertainty.help." + id());
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
