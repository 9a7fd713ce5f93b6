package org.lotwise.ui.orders;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.io.report.TableExport;
import org.lotwise.schedule.Delivery;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Scheduled;
import org.lotwise.ui.state.Scheduling;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The whole schedule, of which this week's orders are the beginning. */
final class LaterViewModel {
    /** The supplier whose deliveries are shown and exported; "" for all. */
    final StringProperty supplier = new SimpleStringProperty("");

    final Job<Scheduled> run;
    final ReadOnlyObjectProperty<String> summary;
    final ReadOnlyObjectProperty<List<String>> suppliers;

    private final Workspace workspace;
    private final Scheduling scheduling;

    LaterViewModel(Workspace workspace) {
        this.workspace = workspace;
        scheduling = workspace.scheduling();
        run = scheduling.run();
        summary = Watch.derive(this::summary, run.valueProperty(), run.running(), scheduling.progress());
        suppliers = run.derive(
                made -> Stream.concat(Stream.of(""), made.tables().suppliers().stream())
                        .toList(),
                List.of(""));
        Watch.changes(() -> supplier.set(suppliers.get().contains(supplier.get()) ? supplier.get() : ""), suppliers);
    }

    /** The delivery in a row of their table. */
    Optional<Delivery> delivery(int row) {
        return run.value().stream()
                .flatMap(made -> made.schedule().deliveries().stream())
                .filter(delivery ->
                        supplier.get().isEmpty() || delivery.supplier().name().equals(supplier.get()))
                .skip(row)
                .findFirst();
    }

    void export(String extension) {
        String only = supplier.get();
        run.value()
                .ifPresent(made -> workspace
                        .exports()
                        .save(
                                (Page.ORDERS.label() + " " + only).strip(),
                                List.of(extension),
                                file -> TableExport.saveSchedule(made.tables(), only, file)));
    }

    private String summary() {
        if (!run.running().get()) {
            return run.value().map(made -> made.result().summary()).orElse("");
        }
        return scheduling
                .progress()
                .get()
                .filter(progress -> Double.isFinite(progress.bestCost()))
                .map(progress -> Texts.get(
                        "orders.soFar", Numbers.money(progress.bestCost()), Numbers.money(progress.lowerBound())))
                .orElse(Texts.get("app.working"));
    }
}
