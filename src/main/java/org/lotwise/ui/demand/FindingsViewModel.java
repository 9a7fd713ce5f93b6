package org.lotwise.ui.demand;

import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.demand.findings.Finding;
import org.lotwise.demand.findings.Findings;
import org.lotwise.model.draft.DraftForecasts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The items that need a look, a few at a time. */
final class FindingsViewModel {
    static final int AT_A_TIME = 3;

    final ObservableValue<List<Finding>> all;
    final ObservableValue<List<Finding>> shown;

    private final IntegerProperty first = new SimpleIntegerProperty();

    FindingsViewModel(Workspace workspace) {
        Job<List<Finding>> job = workspace.newJob();
        all = job.derive(findings -> findings, List.of());
        Watch.changes(() -> first.set(first.get() < all.getValue().size() ? first.get() : 0), all);
        shown = Watch.derive(
                () -> all.getValue().stream().skip(first.get()).limit(AT_A_TIME).toList(), all, first);
        ObservableValue<DraftForecasts> forecasts = Watch.derive(
                () -> workspace.document().reviewed().get().forecasts(),
                workspace.document().reviewed());
        Watch.now(
                () -> {
                    DraftForecasts latest = forecasts.getValue();
                    LocalDate today = workspace.scheduling().today();
                    job.start(monitor -> Findings.of(latest.all(), today));
                },
                forecasts,
                workspace.scheduling().todayProperty());
    }

    /** After the last few come the first again. */
    void showNext() {
        first.set(first.get() + AT_A_TIME < all.getValue().size() ? first.get() + AT_A_TIME : 0);
    }

    /** Of the first one on show, from 1. */
    int position() {
        return first.get() + 1;
    }
}
