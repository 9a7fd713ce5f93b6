package org.lotwise.ui.compare;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.lotwise.analysis.today.AgainstToday;
import org.lotwise.model.InputException;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.grid.GridViewModel;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.task.Job;

/** How each item is bought now, and what the plan saves on that. It follows each edit. */
final class TodayViewModel {
    final GridViewModel entries;
    final Job<AgainstToday> against;

    private final DraftSource source;

    TodayViewModel(Workspace workspace, ObservableValue<Boolean> shown) {
        List<Field> today = ColumnGroup.fields(Table.ITEMS, EnumSet.of(ColumnGroup.TODAY));
        source = new DraftSource(workspace, Table.ITEMS, Texts.get("page.items.add")) {
            /** Deleting a row here only empties how the item is bought today; the item stays. */
            @Override
            protected Draft without(Draft draft, Set<Integer> rows) {
                Map<Cell, String> emptied = new HashMap<>();
                rows.stream()
                        .filter(row -> row < rowCount())
                        .forEach(row -> today.forEach(field -> emptied.put(new Cell(field, row), "")));
                return store(draft, emptied);
            }
        };
        source.setFields(
                Stream.concat(Stream.of(Field.ITEM_NAME), today.stream()).toList());
        entries = source.grid();
        against = workspace.newJob();
        workspace.whileShowing(
                Page.COMPARE,
                () -> {
                    ReviewedDraft reviewed = workspace.document().reviewed().get();
                    against.clear();
                    if (shown.getValue()
                            && reviewed.draft().uses(field -> field.spec().group() == ColumnGroup.TODAY)) {
                        Solver solver = workspace.solving().exact();
                        Optional<Scenario> scenario = reviewed.instance().map(workspace.solving()::scenarioIn);
                        against.start(monitor -> AgainstToday.of(
                                reviewed.instance().orElseThrow(() -> new InputException(Texts.get("whatIf.fixFirst"))),
                                scenario.orElseThrow(),
                                solver,
                                monitor));
                    }
                },
                shown,
                workspace.document().reviewed(),
                workspace.solving().scenario());
    }

    void reveal(Cell cell) {
        entries.reveal(cell.row(), source.columnOf(cell.field()));
    }
}
