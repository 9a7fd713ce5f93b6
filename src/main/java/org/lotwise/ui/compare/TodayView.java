package org.lotwise.ui.compare;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.analysis.today.TodayTables;
import org.lotwise.text.Texts;
import org.lotwise.ui.control.Card;
import org.lotwise.ui.control.JobBar;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.grid.Grid;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;

/** Today's way beside the plan. */
final class TodayView {
    private TodayView() {}

    static Node of(Workspace workspace, TodayViewModel viewModel) {
        Job<AgainstToday> job = viewModel.against;
        ResultParts<AgainstToday> parts = new ResultParts<>(workspace, job);
        String title = Texts.get("whatIf.howToday");
        Card entries =
                new Card(title, new Grid(viewModel.entries, "today-entries", title).showingRows(8), JobBar.of(job));
        VBox.setVgrow(entries, Priority.NEVER);
        return Layouts.page(
                entries,
                JobBar.until(
                        job,
                        Feather.EDIT_3,
                        Texts.get("whatIf.nothingEntered"),
                        () -> Layouts.column(
                                parts.exactOnly(),
                                Layouts.split(
                                        List.of(52, 48),
                                        parts.table(TodayTables::saving, "today-saving", "whatIf.savingTable"),
                                        parts.findings(AgainstToday::findings, "today-findings")),
                                parts.table(TodayTables::items, "today-items", "whatIf.itemsTable"))));
    }
}
