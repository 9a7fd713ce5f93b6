package org.lotwise.ui.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.analysis.Comparison;
import org.lotwise.analysis.table.InputTables;
import org.lotwise.chart.Chart;
import org.lotwise.chart.Layer;
import org.lotwise.chart.Pen;
import org.lotwise.fuzzy.Defuzzifier;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.TrapezoidViewModel;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** One subject's table, and a membership plot for each trapezoid of the row under the cursor. */
final class RangesViewModel {
    /** One membership plot. */
    record Plot(RangeField range, TrapezoidViewModel trapezoid, ReadOnlyObjectProperty<Optional<Chart>> chart) {}

    final GridViewModel grid;
    final List<Plot> plots;

    private final Document document;
    private final Subject subject;
    private final RangeSource source;
    private final int fixedRows;

    RangesViewModel(Workspace workspace, Subject subject) {
        this.subject = subject;
        document = workspace.document();
        source = new RangeSource(workspace, subject);
        fixedRows = subject == Subject.SCENARIOS ? ScenarioSource.BUILT_IN.size() : 0;
        grid = GridViewModel.following(workspace, fixedRows > 0 ? new ScenarioSource(source) : source);
        // Fuzzy II is the built-in scenario whose shape says the most.
        grid.select(Math.max(0, fixedRows - 1), 0);
        plots = subject.ranges().stream().map(this::plot).toList();
    }

    void reveal(Cell cell) {
        grid.reveal(cell.row() + fixedRows, source.columnOf(cell.field()));
    }

    private Plot plot(RangeField range) {
        TrapezoidViewModel trapezoid = new TrapezoidViewModel(dragged -> store(range, dragged));
        Watch.now(
                () -> trapezoid.show(row().flatMap(row -> shapeOf(row, range)), position() >= 0),
                grid.selection(),
                grid.revision());
        return new Plot(
                range,
                trapezoid,
                Watch.derive(
                        () -> trapezoid.chart(axisTitle(range), this::defuzzified),
                        trapezoid.value(),
                        trapezoid.axis(),
                        grid.selection(),
                        grid.revision()));
    }

    private String axisTitle(RangeField range) {
        if (subject == Subject.MAJOR_COST) {
            return Field.MAJOR_COST.label();
        }
        String name = position() < 0
                ? Comparison.USUAL.get(position() + fixedRows).label()
                : row().map(row -> row.get(subject.fields().get(0))).orElse("");
        return Texts.get(
                "model.at", name, InputTables.column(range.corners().get(0)).title());
    }

    private List<Layer> defuzzified(Trapezoid shape) {
        String id = subject == Subject.SCENARIOS
                ? row().map(row -> row.get(Field.DEFUZZIFIER)).orElse("")
                : "";
        Defuzzifier method = Arrays.stream(Defuzzifier.values())
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElse(Defuzzifier.GMIR);
        return List.of(new Layer.Rule(
                method.apply(shape), Pen.BEST, method.label() + " = " + Numbers.significant(method.apply(shape), 5)));
    }

    /** Its own corners or, where it has none, its nominal value, ready to be dragged open. */
    private static Optional<Trapezoid> shapeOf(Row row, RangeField range) {
        if (range.corners().stream().allMatch(corner -> row.get(corner).isEmpty())) {
            double nominal = range.nominal()
                    .map(field -> row.get(field).isEmpty() ? 0 : row.number(field))
                    .orElse(1.0);
            return Optional.of(nominal)
                    .filter(value -> value >= 0 && value <= Row.LARGEST)
                    .map(Trapezoid::crisp);
        }
        return row.trapezoid(range).filter(shape -> shape.a1() >= 0 && shape.a4() <= Row.LARGEST);
    }

    private void store(RangeField range, Trapezoid dragged) {
        document.commitPending();
        List<Row> rows = new ArrayList<>(document.draft().rows(subject.table()));
        rows.set(position(), rows.get(position()).with(range, dragged));
        document.edit(
                document.draft().withRows(subject.table(), rows),
                new Cell(range.corners().get(0), position()));
    }

    /** The row's position in the draft, negative for a built-in scenario. On the empty row, the last one's. */
    private int position() {
        return Math.max(-fixedRows, Math.min(grid.currentRow() - fixedRows, source.rowCount() - 1));
    }

    private Optional<Row> row() {
        return position() < 0
                ? Optional.of(ScenarioSource.BUILT_IN.get(position() + fixedRows))
                : source.row(position());
    }
}
