package org.lotwise.ui.classroom;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.cost.PricedLine;
import org.lotwise.cost.Selection;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.Flag;
import org.lotwise.ui.grid.GridSource;
import org.lotwise.ui.state.document.Typing;

/** A plan's suppliers and multipliers, for a student to change. */
final class ChoiceSource implements GridSource {
    private static final int SUPPLIER = 1;
    private static final int MULTIPLIER = 2;
    private static final double MOST_MULTIPLIER = 1e6;

    private final CycleLessonViewModel lesson;
    private final StringProperty status;
    private final List<ResultTable.Column> columns = List.of(
            ResultTable.Column.text("column.item"),
            ResultTable.Column.text("column.supplier"),
            new ResultTable.Column("k", Texts.get("column.multiplier.hint"), true),
            ResultTable.Column.number("column.quantity"),
            ResultTable.Column.number("column.unitPrice"));

    ChoiceSource(CycleLessonViewModel lesson, StringProperty status) {
        this.lesson = lesson;
        this.status = status;
    }

    @Override
    public List<ResultTable.Column> columns() {
        return columns;
    }

    @Override
    public int rowCount() {
        return trial().tried().lines().size();
    }

    @Override
    public Value value(int row, int column) {
        PricedLine line = trial().tried().lines().get(row);
        return List.of(
                        Value.of(line.item().name()),
                        Value.of(line.offer().supplier()),
                        Value.plain((double) line.multiplier()),
                        Value.fixed(line.quantity(), 1),
                        Value.price(line.unitPrice()))
                .get(column);
    }

    @Override
    public Flag flag(int row, int column) {
        return editable(row, column) ? Flag.NONE : Flag.FIXED;
    }

    @Override
    public boolean editable(int row, int column) {
        return column == SUPPLIER || column == MULTIPLIER;
    }

    @Override
    public List<String> suggestions(int row, int column) {
        return column == SUPPLIER
                ? trial().optimum().model().items().get(row).offers().stream()
                        .map(offer -> offer.offer().supplier())
                        .toList()
                : List.of();
    }

    @Override
    public void write(List<Entry> entries) {
        Selection selection = trial().tried().selection();
        status.set("");
        for (Entry entry : entries) {
            int row = entry.row();
            List<String> suppliers = suggestions(row, SUPPLIER);
            OptionalInt offer = IntStream.range(0, suppliers.size())
                    .filter(i -> suppliers.get(i).equalsIgnoreCase(entry.text().strip()))
                    .findFirst();
            Optional<Double> multiplier =
                    Typing.number(entry.text()).filter(k -> k >= 1 && k <= MOST_MULTIPLIER && k == Math.rint(k));
            if (entry.column() == SUPPLIER && offer.isPresent()) {
                selection = selection.with(row, offer.getAsInt(), selection.multiplier(row));
            } else if (entry.column() == MULTIPLIER && multiplier.isPresent()) {
                selection = selection.with(
                        row, selection.offer(row), multiplier.get().longValue());
            } else {
                status.set(
                        entry.column() == SUPPLIER
                                ? Texts.get(
                                        "model.notAChoice", Texts.excerpt(entry.text()), String.join(", ", suppliers))
                                : Texts.get("lesson.badMultiplier", Texts.excerpt(entry.text()), MOST_MULTIPLIER));
            }
        }
        lesson.choose(selection);
    }

    private CycleLessonViewModel.Trial trial() {
        return lesson.trial.get();
    }
}
