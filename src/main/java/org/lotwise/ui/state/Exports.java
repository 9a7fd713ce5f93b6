package org.lotwise.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lotwise.cost.CostModel;
import org.lotwise.io.FileNames;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.schedule.optimiser.ScheduleResult;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;

/** Asks for a file, writes it in the background, and says how that went. */
public final class Exports {
    private static final int LONGEST_NAME = 60;

    private final Workspace workspace;
    private final Background background;

    Exports(Workspace workspace, Background background) {
        this.workspace = workspace;
        this.background = background;
    }

    /** Saves what the page shows, after asking if that is out of date. The name suggested is the document's title and the suffix. */
    public void save(String suffix, List<String> extensions, Consumer<Path> writer) {
        workspace.document().commitPending();
        if (!workspace.showsOutOfDate() || workspace.prompts().confirmOutOfDate()) {
            saveWithNotes(suffix, extensions, withoutNotes(writer));
        }
    }

    /** Saves the present data, with a writer that returns what the file could not hold. */
    public void saveWithNotes(String suffix, List<String> extensions, Function<Path, List<String>> writer) {
        workspace.document().commitPending();
        saveAs(fileName(suffix), extensions, writer);
    }

    /** Likewise, under a name of its own. */
    public void saveAs(String name, List<String> extensions, Function<Path, List<String>> writer) {
        workspace.prompts().chooseTarget(name, extensions).ifPresent(file -> {
            workspace.status().set(Texts.get("app.writing", SafeFiles.nameOf(file)));
            write(
                    () -> writer.apply(file),
                    notes -> done(Texts.get("app.saved", notes.isEmpty() ? file : SafeFiles.nameOf(file)), notes));
        });
    }

    /** Writes in the background, and tells the user if that fails. The window does not close before it is done. */
    public <T> void write(Supplier<T> writer, Consumer<T> done) {
        write(writer, done, List.of(workspace.pendingWrites()));
    }

    /** Likewise for the open file itself, whose next save waits for this one. */
    public <T> void writeDocument(Supplier<T> writer, Consumer<T> done) {
        // Saves are told first, so that the next queued save starts before quitting sees no write pending.
        write(writer, done, List.of(workspace.pendingSaves(), workspace.pendingWrites()));
    }

    private <T> void write(Supplier<T> writer, Consumer<T> done, List<PendingWrites> counters) {
        counters.forEach(PendingWrites::begin);
        background.run(
                writer,
                result -> {
                    try {
                        done.accept(result);
                    } finally {
                        counters.forEach(pending -> pending.end(true));
                    }
                },
                thrown -> {
                    try {
                        failed(thrown);
                    } finally {
                        counters.forEach(pending -> pending.end(false));
                    }
                });
    }

    /** Saves the report on the present data: on the result if that is up to date, else on a new one. */
    public void saveReport() {
        saveReport(instance -> Optional.empty());
    }

    /** Likewise with the dated orders, which take far longer unless they have been made already. */
    public void saveReportWithOrders() {
        saveReport(instance -> Optional.of(workspace.scheduling().current(instance)));
    }

    private void saveReport(Function<Instance, Optional<Supplier<ScheduleResult>>> ordersOf) {
        Solving solving = workspace.solving();
        workspace.withInstance((draft, instance) -> {
            Optional<SolveResult> shown =
                    solving.result().filter(result -> !solving.outOfDate().get());
            Scenario scenario = solving.scenarioIn(instance);
            Solver solver = solving.options().get().solver();
            Optional<Supplier<ScheduleResult>> orders = ordersOf.apply(instance);
            saveWithNotes(Texts.get("report.title"), List.of("html"), withoutNotes(file -> {
                SolveResult result = shown.orElseGet(() -> solver.solve(CostModel.of(instance, scenario)));
                HtmlReport.save(
                        orders.map(dated -> HtmlReport.of(result, dated, solver, SolveMonitor.NONE))
                                .orElseGet(() -> HtmlReport.of(result, solver, SolveMonitor.NONE)),
                        file);
            }));
        });
    }

    /** A name, without an extension, that every file system takes. */
    public String fileName(String suffix) {
        String title = workspace.document().title().replaceFirst("(?i)\\.json$", "");
        return (FileNames.of(title, LONGEST_NAME) + " " + FileNames.of(suffix, LONGEST_NAME)).strip();
    }

    private static Function<Path, List<String>> withoutNotes(Consumer<Path> writer) {
        return file -> {
            writer.accept(file);
            return List.of();
        };
    }

    /** Says what was saved, and in a dialog what it could not hold. */
    public void done(String saved, List<String> notes) {
        workspace.status().set(saved);
        if (!notes.isEmpty()) {
            workspace.prompts().tell(saved, notes);
        }
    }

    private void failed(Throwable thrown) {
        workspace.status().set("");
        if (!Job.isForTheUser(thrown)) {
            throw new IllegalStateException(thrown);
        }
        workspace
                .prompts()
                .tell(
                        Texts.get("app.notSaved"),
                        String.valueOf(thrown.getMessage()).lines().toList());
    }
}
