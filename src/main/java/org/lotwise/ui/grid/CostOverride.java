package org.lotwise.ui.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;

/** A nominal cost that the chosen scenario does not use, since the cost has a trapezoid of its own. */
public record CostOverride(Field field, Trapezoid range, Scenario scenario) {
    /** Empty if the field is no such cost, or the scenario goes by its nominal value. */
    public static Optional<CostOverride> of(Workspace workspace, Row row, Field field) {
        return Arrays.stream(RangeField.values())
                .filter(corners -> corners.nominal().equals(Optional.of(field)))
                .findFirst()
                .flatMap(row::trapezoid)
                .map(range -> new CostOverride(field, range, workspace.solving().chosenScenario()))
                .filter(CostOverride::applies);
    }

    private boolean applies() {
        return switch (field) {
            case HOLDING_COST, HOLDING_RATE -> scenario.holdingFactors() == null;
            case MINOR_COST -> scenario.minorFactors() == null;
            default -> scenario.holdingFactors() == null && scenario.minorFactors() == null;
        };
    }

    /** The text of the cell: the nominal value, and the one that is used. */
    String shown(String nominal) {
        return Texts.get("grid.overridden", nominal, used()).strip();
    }

    public String reason() {
        return Texts.get(
                "grid.overriddenWhy",
                scenario.label(),
                range.corners().stream().map(this::text).collect(Collectors.joining(" / ")),
                used());
    }

    private String used() {
        return text(new BigDecimal(scenario.defuzzifier().apply(range), new MathContext(4)).doubleValue());
    }

    private String text(double value) {
        return InputTables.shown(field, Numbers.canonical(value));
    }
}
