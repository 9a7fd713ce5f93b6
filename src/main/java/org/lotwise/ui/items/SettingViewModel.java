package org.lotwise.ui.items;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Problem;
import org.lotwise.text.Numbers;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.PendingEdit;
import org.lotwise.ui.state.document.Typing;
import org.lotwise.ui.state.task.Watch;

/** One setting as a field of text, which reaches the draft when it is committed. */
final class SettingViewModel implements PendingEdit {
    final StringProperty text = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<Optional<Problem>> problem;

    private final Document document;
    private final Field field;

    SettingViewModel(Workspace workspace, Field field) {
        this.document = workspace.document();
        this.field = field;
        // A blank new instance is not scolded until Solve has listed its problems.
        problem = Watch.derive(
                () -> document.reviewed()
                        .get()
                        .at(new Cell(field, 0))
                        .filter(found -> workspace.problemsShown().get()
                                || !document.draft().equals(Draft.EMPTY)),
                document.reviewed(),
                workspace.problemsShown());
        Watch.now(this::revert, Watch.derive(this::stored, document.draftProperty()));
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
        preview().ifPresent(changed -> document.edit(changed, new Cell(field, 0)));
        revert();
    }

    @Override
    public Optional<Draft> preview() {
        return text.get().equals(stored())
                ? Optional.empty()
                : Optional.of(document.draft()
                        .withSetting(field, Typing.toCell(field, text.get(), Numbers.usesDecimalComma())));
    }

    void revert() {
        text.set(stored());
    }

    private String stored() {
        return Typing.toText(field, document.draft().settings().get(field));
    }
}
