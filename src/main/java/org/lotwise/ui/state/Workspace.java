package org.lotwise.ui.state;

import java.util.stream.Stream;
import org.lotwise.model.draft.Table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.cost.CostModel;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.report.HtmlReport;
import org.lotwise.model.InputException;
import org.lotwise.model.Instance;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.solver.NoPlanException;
import org.lotwise.solver.SolveMonitor;
import org.lotwise.solver.SolveResult;
import org.lotwise.solver.Solver;
import org.lotwise.text.Texts;

/** The state of one window, which every view-model is given. */
public final class Workspace {
    private final Background background;
    private final Prompts prompts;
    private final Settings settings;
    private final Document document;
    private final Solving solving;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.START);
    private final StringProperty status = new SimpleStringProperty("");
    private final BooleanProperty termsShown = new SimpleBooleanProperty();
    private final BooleanProperty problemsShown = new SimpleBooleanProperty();
    private final List<Consumer<Cell>> revealers = new ArrayList<>();
    private final Set<Job<?>> jobs = Collections.newSetFromMap(new WeakHashMap<>());

    public Workspace(Background background, Prompts prompts, Settings settings) {
        this.background = background;
        this.prompts = prompts;
        this.settings = settings;
        document = new Document(background);
        solving = new Solving(document, background);
        Watch.changes(
                () -> {
                    document.commitPending();
                    status.set("");
                },
                page);
        Watch.changes(
                () -> {
                    problemsShown.set(false);
                    termsShown.set(usesTerms(document.draft()));
                },
                document.openings());
        document.draftProperty().addListener((changed, before, after) -> {
            status.set("");
            boolean termTablesChanged = Stream.of(Table.SETTINGS, Table.ITEMS, Table.OFFERS).anyMatch(table -> !before.rows(table).equals(after.rows(table)));
            if (!termsShown.get() && termTablesChanged && usesTerms(after) && !usesTerms(before)) {
                termsShown.set(true);
            }
        });
    }

    /** A workspace with the same work, history and result, for views in another language. This one stops. */
    public Workspace successor() {
        Workspace next = new Workspace(background, prompts, settings);
        next.document.takeOver(document);
        next.solving.takeOver(solving);
        next.page.set(page.get());
        next.termsShown.set(termsShown.get());
        List.copyOf(jobs).forEach(Job::clear);
        return next;
    }

    public Prompts prompts() {
        return prompts;
    }

    public Settings settings() {
        return settings;
    }

    public Document document() {
        return document;
    }

    public Solving solving() {
        return solving;
    }

    public ObjectProperty<Page> page() {
        return page;
    }

    /** The sentence in the status bar. */
    public StringProperty status() {
        return status;
    }

    /** Whether the fields beyond the paper's model are on show. */
    public BooleanProperty termsShown() {
        return termsShown;
    }

    public BooleanProperty problemsShown() {
        return problemsShown;
    }

    public <T> Job<T> newJob() {
        Job<T> job = new Job<>(background);
        jobs.add(job);
        return job;
    }

    /** Solves and shows the plan, or lists the problems that prevent it. */
    public void solve() {
        withInstance((draft, instance) -> {
            if (page.get() != Page.ORDERS) {
                page.set(Page.PLAN);
            }
            solving.start(draft, instance);
        });
    }

    /** Calls back with the draft and its instance, or lists the problems if it has none. */
    public void withInstance(BiConsumer<Draft, Instance> action) {
        document.whenReviewed(verdict -> {
            problemsShown.set(verdict.instance().isEmpty());

            verdict.instance().ifPresent(instance -> action.accept(verdict.draft(), instance));
        });
    }

    /** Goes to the page that has a cell, and there to the cell. */
    public void reveal(Cell cell) {
        if (isTerm(cell.field())) {
            termsShown.set(true);
        }
        page.set(Page.of(cell.field()));
        List.copyOf(revealers).forEach(revealer -> revealer.accept(cell));
    }

    /** Registers a page's way of going to one of its cells. */
    public void onReveal(Page owner, Consumer<Cell> revealer) {
        revealers.add(cell -> {
            if (Page.of(cell.field()) == owner) {
                revealer.accept(cell);
            }
        });
    }

    /** Runs the action whenever the page is on show and one of the inputs has changed since it last ran. */
    public void whileShowing(Page owner, Runnable action, ObservableValue<?>... inputs) {
        AtomicBoolean due = new AtomicBoolean(true);
        Runnable catchUp = () -> {
            if (page.get() == owner && due.getAndSet(false)) {
                action.run();
            }
        };
        Watch.changes(
                () -> {
                    due.set(true);
                    catchUp.run();
                },
                inputs);
        Watch.now(catchUp, page);
    }

    /** Asks for a file, writes it in the background, and says how that went. */
    public void export(String suffix, List<String> extensions, Consumer<Path> writer) {
        exportWithNotes(suffix, extensions, file -> {
            writer.accept(file);
            return List.of();
        });
    }

    /** Likewise, for a writer that returns what the file could not hold. */
    public void exportWithNotes(String suffix, List<String> extensions, Function<Path, List<String>> writer) {
        document.commitPending();
        prompts.chooseTarget(fileName(suffix), extensions).ifPresent(file -> {
            status.set(Texts.get("app.writing", SafeFiles.nameOf(file)));
            background.run(
                    () -> writer.apply(file),
                    notes -> {
                        status.set(Texts.get("app.saved", file));
                        if (!notes.isEmpty()) {
                            prompts.tell(Texts.get("app.saved", SafeFiles.nameOf(file)), notes);
                        }
                    },
                    thrown -> {
                        status.set("");
                        if (!(thrown instanceof InputException || thrown instanceof NoPlanException)) {
                            throw new IllegalStateException(thrown);
                        }
                        prompts.tell(
                                Texts.get("app.notSaved"),
                                String.valueOf(thrown.getMessage()).lines().toList());
                    });
        });
    }

    /** Saves the report on the present data: on the result if that is up to date, else on a new one. */
    public void exportReport() {
        withInstance((draft, instance) -> {
            Optional<SolveResult> shown =
                    solving.result().filter(result -> !solving.outOfDate().get());
            Scenario scenario = solving.scenarioIn(instance);
            Solver solver = solving.options().get().solver();
            export(
                    Texts.get("report.title"),
                    List.of("html"),
                    file -> HtmlReport.save(
                            HtmlReport.of(
                                    shown.orElseGet(() -> solver.solve(CostModel.of(instance, scenario))),
                                    solver,
                                    SolveMonitor.NONE),
                            file));
        });
    }

    /** A file name, without an extension, made of the document's title and a suffix. */
    public String fileName(String suffix) {
        String title = document.title().replaceFirst("(?i)\\.json$", "").replaceAll("[\\\\/:*?\"<>|.\\p{Cntrl}]", "");
        return (title.substring(0, Math.min(title.length(), 60)) + " " + suffix).strip();
    }

    private static boolean usesTerms(Draft draft) {
        return Arrays.stream(Field.values())
                .filter(Workspace::isTerm)
                .anyMatch(field -> draft.rows(field.table()).stream()
                        .anyMatch(row -> !row.get(field).isEmpty()));
    }

    private static boolean isTerm(Field field) {
        return field.kind() == Field.Kind.RATE
                || EnumSet.of(Field.BUDGET, Field.CYCLE_STEP, Field.MAX_CYCLE, Field.DISCOUNT, Field.LEAD_TIME)
                        .contains(field);
    }
}
