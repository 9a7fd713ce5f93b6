package org.lotwise.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.model.draft.Row;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.CostOverride;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.PendingEdit;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Watch;

/** One cell of the draft as a field of text, which reaches the draft when it is committed. */
final class FieldViewModel implements PendingEdit {
    final StringProperty text = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Optional<Problem>> problem;
    /** Why the value is not used, or "". */
    final ReadOnlyObjectProperty<String> override;

    private final Document document;
    private final Field field;
    private final ObservableValue<Integer> row;

    /** The row is negative while there is none. */
    FieldViewModel(Workspace workspace, Field field, ObservableValue<Integer> row) {
        this.document = workspace.document();
        this.field = field;
        this.row = row;
        // In a file without items, an empty field is no error until Solve has listed the problems.
        problem = Watch.derive(
                () -> document.reviewed()
                        .get()
                        .at(cell())
                        .filter(found -> workspace.problemsShown().get()
                                || !stored().isEmpty()
                                || !document.draft().rows(Table.ITEMS).isEmpty()),
                document.reviewed(),
                workspace.problemsShown(),
                row);
        override = Watch.derive(
                () -> present()
                        .flatMap(its -> CostOverride.of(workspace, its, field))
                        .map(range -> Texts.get("model.at", field.label(), range.reason()))
                        .orElse(""),
                document.reviewed(),
                workspace.solving().scenario(),
                row);
        Watch.now(this::revert, Watch.derive(this::stored, document.draftProperty(), row), row);
        Watch.changes(
                () -> {
                    if (!text.get().equals(stored())) {
                        document.setPending(this);
                    }
                },
                text);
    }

    @Override
    public void commit() {
        preview().ifPresent(changed -> document.edit(changed, cell()));
        revert();
    }

    @Override
    public Optional<Draft> preview() {
        return present().filter(its -> !text.get().equals(stored())).map(its -> {
            List<Row> rows = new ArrayList<>(document.draft().rows(field.table()));
            rows.set(row.getValue(), its.with(field, Typing.toCell(field, text.get(), Numbers.usesDecimalComma())));
            return document.draft().withRows(field.table(), rows);
        });
    }

    void revert() {
        text.set(stored());
    }

    private Cell cell() {
        return new Cell(field, row.getValue());
    }

    private Optional<Row> present() {
        List<Row> rows = document.draft().rows(field.table());
        return row.getValue() >= 0 && row.getValue() < rows.size()
                ? Optional.of(rows.get(row.getValue()))
                : Optional.empty();
    }

    private String stored() {
        return present().map(its -> Typing.toText(field, its.get(field))).orElse("");
    }
}
