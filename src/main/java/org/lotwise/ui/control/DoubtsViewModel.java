package org.lotwise.ui.control;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lotwise.model.draft.Doubt;
import org.lotwise.model.draft.DoubtMarks;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The warnings about the open data that have not been accepted. */
final class DoubtsViewModel {
    /** More would push the result off the page. */
    static final int MOST_SHOWN = 2;

    final ReadOnlyObjectProperty<List<Doubt>> open;

    private final Workspace workspace;

    DoubtsViewModel(Workspace workspace) {
        this.workspace = workspace;
        open = Watch.derive(
                () -> workspace.document().reviewed().get().doubts(),
                workspace.document().reviewed());
    }

    List<Doubt> shown() {
        return open.get().stream().limit(MOST_SHOWN).toList();
    }

    void show(Doubt doubt) {
        workspace.reveal(doubt.problem().cell());
    }

    void listAll() {
        workspace.problemsShown().set(true);
    }

    /** One step of the undo history. */
    void accept(List<Doubt> doubts) {
        Document document = workspace.document();
        document.commitPending();
        document.edit(DoubtMarks.accept(document.draft(), doubts), null);
        workspace.status().set(Texts.get("doubt.accepted", doubts.size()));
    }
}
