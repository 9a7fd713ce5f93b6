package org.lotwise.ui.control;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.model.draft.DataWarning;
import org.lotwise.model.draft.WarningMarks;
import org.lotwise.purchasing.UsualHolding;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The warnings about the open data that have not been accepted. */
final class WarningsViewModel {
    /** The most warnings on show; more would push the result off the page. */
    static final int MOST_SHOWN = 2;

    final ReadOnlyObjectProperty<List<DataWarning>> open;

    private final Workspace workspace;

    WarningsViewModel(Workspace workspace) {
        this.workspace = workspace;
        open = Watch.derive(
                () -> workspace.document().reviewed().get().dataWarnings(),
                workspace.document().reviewed());
    }

    List<DataWarning> shown() {
        return open.get().stream().limit(MOST_SHOWN).toList();
    }

    void show(DataWarning warning) {
        workspace.reveal(warning.problem().cell());
    }

    /** Whether the usual holding rate would mend what a warning is about. */
    boolean offersRate(DataWarning warning) {
        return warning.kind() == DataWarning.Kind.FREE_STORAGE
                && UsualHolding.lacking(workspace.document().draft()) > 0;
    }

    void takeUsualRate() {
        Document document = workspace.document();
        document.commitPending();
        document.edit(UsualHolding.filled(document.draft(), UsualHolding.RATE), null);
    }

    void listAll() {
        workspace.problemsShown().set(true);
    }

    /** One step of the undo history. */
    void accept(List<DataWarning> dataWarnings) {
        Document document = workspace.document();
        document.commitPending();
        document.edit(WarningMarks.accept(document.draft(), dataWarnings), null);
        workspace.status().set(Texts.get("doubt.accepted", dataWarnings.size()));
    }
}
