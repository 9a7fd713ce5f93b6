package org.lotwise.ui.state;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.ColumnGroup;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.purchasing.StockBook;
import org.lotwise.purchasing.Upkeep;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.document.FileStamp;
import org.lotwise.ui.state.document.ReviewedDraft;
import org.lotwise.ui.state.settings.Settings;
import org.lotwise.ui.state.task.Background;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The state of one window, which every view-model is given. */
public final class Workspace {
    private final Background background;
    private final Prompts prompts;
    private final Settings settings;
    private final Document document;
    private final Solving solving;
    private final Scheduling scheduling;
    private final Clock clock;
    private final ReadOnlyObjectProperty<Boolean> solveRunning;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.START);
    private final StringProperty status = new SimpleStringProperty("");
    private final BooleanProperty termsShown = new SimpleBooleanProperty();
    private final ReadOnlyObjectProperty<Boolean> termsInUse;
    private PendingWrites pendingWrites = new PendingWrites();
    private PendingWrites pendingSaves = new PendingWrites();
    private final ObjectProperty<Set<SolveChoice>> unusedChoices = new SimpleObjectProperty<>(Set.of());
    private final BooleanProperty problemsShown = new SimpleBooleanProperty();
    private final List<BooleanSupplier> outOfDate = new ArrayList<>();
    private final List<Consumer<Cell>> revealers = new ArrayList<>();
    private final Set<Job<?>> jobs = Collections.newSetFromMap(new WeakHashMap<>());

    private final Map<String, Study<?>> studies = new HashMap<>();
    private final Map<String, ObjectProperty<?>> choices = new HashMap<>();
    private final Map<String, Object> initialDataChoices = new HashMap<>();

    public Workspace(Background background, Prompts prompts, Settings settings, Clock clock) {
        this.clock = clock;
        this.background = background;
        this.prompts = prompts;
        this.settings = settings;
        document = new Document(background, field -> Page.of(field).label());
        solving = new Solving(document, background);
        scheduling = new Scheduling(document, solving, background, clock);
        outOfDateWhen(() -> page.get().isOfTheWeek() && scheduling.outOfDate().get());
        solveRunning = Watch.derive(
                () -> runOfPage().running().get(),
                page,
                solving.run().running(),
                scheduling.run().running());
        Watch.changes(
                () -> {
                    document.commitPending();
                    status.set("");
                    unusedChoices.set(Set.of());
                },
                page);
        Watch.changes(
                () -> {
                    problemsShown.set(false);
                    studies.values().forEach(study -> study.job().clear());
                    initialDataChoices.forEach(
                            (name, initial) -> choice(name, initial).set(initial));
                    termsShown.set(document.draft().uses(Workspace::isTerm) || UsualOutlook.isPriced(document.draft()));
                },
                document.openings());
        Watch.changes(() -> status.set(""), document.draftProperty());
        termsInUse = Watch.derive(() -> document.draft().uses(Workspace::isTerm), document.draftProperty());
        Watch.changes(() -> termsShown.set(termsShown.get() || termsInUse.get()), termsInUse);
        Watch.changes(() -> upkeep(document.draft(), document::note), scheduling.todayProperty());
        Watch.changes(
                this::keepOrdersUpToDate,
                page,
                document.reviewed(),
                solving.scenario(),
                scheduling.todayProperty(),
                document.openings());
    }

    /** Shows other work in this one's place: a buyer's file on the Orders page, and any other on Items. */
    public void open(Draft draft, Optional<FileStamp> origin, boolean safeToDrop) {
        showAnew(draft, opened -> document.open(opened, origin, safeToDrop));
    }

    /** Likewise, as a step of the undo history. */
    public void replace(Draft draft) {
        showAnew(draft, document::replace);
    }

    /** Makes an edit that came from sheets or a paste. Its stock is today's count, and its open orders go into the book. */
    public void take(Draft changed) {
        scheduling.noticeDay();
        upkeep(
                StockBook.reestimated(
                        document.draft(),
                        StockBook.asCount(document.draft(), changed, scheduling.today())
                                .draft()),
                kept -> document.edit(kept, null));
    }

    /** Undoes a step and goes to its place. One that placed an order is asked about, since the supplier may have it. */
    public void undo() {
        Set<String> lost = document.draft().names(Field.ORDER_NUMBER);
        document.beforeUndo()
                .ifPresentOrElse(earlier -> lost.removeAll(earlier.names(Field.ORDER_NUMBER)), lost::clear);
        if (lost.isEmpty()
                || prompts.confirm(
                        Texts.get("book.undo.heading", Texts.excerpt(String.join(", ", lost))),
                        Texts.get("book.undo"),
                        Texts.get("book.undo.confirm"))) {
            document.undo().ifPresent(this::reveal);
        }
    }

    private void showAnew(Draft draft, Consumer<Draft> put) {
        scheduling.noticeDay();
        Upkeep kept = Upkeep.of(draft, scheduling.today());
        // Stock and Orders plan by themselves, so they are left before the open file is dropped.
        page.set(page.get().isOfTheWeek() ? Page.ITEMS : page.get());
        put.accept(kept.draft());
        page.set(
                kept.draft()
                                .uses(field -> field == Field.STOCK
                                        || field == Field.SHORTAGE_RATE
                                        || field == Field.ORDER_DUE)
                        ? Page.ORDERS
                        : Page.ITEMS);
        status.set(Texts.sentences(kept.notes()));
    }

    private void upkeep(Draft draft, Consumer<Draft> put) {
        Upkeep kept = Upkeep.of(draft, scheduling.today());
        put.accept(kept.draft());
        status.set(Texts.sentences(kept.notes()));
    }

    private void keepOrdersUpToDate() {
        ReviewedDraft reviewed = document.reviewed().get();
        if (page.get().isOfTheWeek() && reviewed.draft().equals(document.draft())) {
            reviewed.forOrders().ifPresent(instance -> scheduling.keepUp(reviewed.draft(), instance));
        }
    }

    /** A workspace with the same work, history and result, for views in another language. This one stops. */
    public Workspace successor() {
        Workspace next = new Workspace(background, prompts, settings, clock);
        next.document.takeOver(document);
        next.solving.takeOver(solving);
        next.scheduling.takeOver(scheduling);
        next.page.set(page.get());
        next.pendingWrites = pendingWrites;
        next.pendingSaves = pendingSaves;
        next.termsShown.set(termsShown.get());
        studies.forEach((name, study) -> next.studies.put(name, study.movedTo(next.newJob())));
        choices.forEach((name, choice) -> next.choices.put(name, new SimpleObjectProperty<>(choice.get())));
        next.initialDataChoices.putAll(initialDataChoices);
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

    public Scheduling scheduling() {
        return scheduling;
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

    /** A table's fields that are on show. */
    public List<Field> shownFields(Table table) {
        return ColumnGroup.fields(
                table,
                termsShown.get() ? EnumSet.of(ColumnGroup.BASICS, ColumnGroup.TERMS) : EnumSet.of(ColumnGroup.BASICS));
    }

    /** Whether any of them is filled in. They then cannot be hidden, or they would shape the plan unseen. */
    public ReadOnlyObjectProperty<Boolean> termsInUse() {
        return termsInUse;
    }

    public BooleanProperty problemsShown() {
        return problemsShown;
    }

    public <T> Job<T> newJob() {
        Job<T> job = new Job<>(background);
        jobs.add(job);
        return job;
    }

    /** The study of that name. Its result outlives a change of language, and goes when other data is opened. */
    @SuppressWarnings("unchecked") // A name has one owner, and so one type.
    public <T> Study<T> study(String name) {
        return (Study<T>) studies.computeIfAbsent(name, absent -> new Study<T>(newJob()));
    }

    /** A choice on a page, which outlives a change of language. */
    @SuppressWarnings("unchecked") // Likewise.
    public <T> ObjectProperty<T> choice(String name, T initial) {
        return (ObjectProperty<T>) choices.computeIfAbsent(name, absent -> new SimpleObjectProperty<>(initial));
    }

    /** Likewise, for a choice that speaks of the open data, and so starts again when other data is opened. */
    public <T> ObjectProperty<T> dataChoice(String name, T initial) {
        initialDataChoices.put(name, initial);
        return choice(name, initial);
    }

    /** Runs something on the window's thread. May be called from any thread. */
    public void post(Runnable action) {
        background.post(action);
    }

    /** On the pages of the week, makes the orders; elsewhere solves and shows the plan. Or it lists the problems that prevent it. */
    public void solve() {
        if (page.get().isOfTheWeek()) {
            document.whenReviewed(reviewed -> {
                problemsShown.set(reviewed.forOrders().isEmpty());
                reviewed.forOrders().ifPresent(instance -> scheduling.start(reviewed.draft(), instance, false));
            });
        } else {
            withInstance((draft, instance) -> {
                solving.start(draft, instance);
                page.set(Page.PLAN);
            });
        }
    }

    /** Whether the run that {@link #solve} would start is under way. */
    public ReadOnlyObjectProperty<Boolean> solveRunning() {
        return solveRunning;
    }

    /** Ends that run early; its best so far becomes the result. */
    public void stop() {
        if (page.get().isOfTheWeek()) {
            scheduling.run().stop();
        } else {
            solving.stop();
        }
    }

    private Job<?> runOfPage() {
        return page.get().isOfTheWeek() ? scheduling.run() : solving.run();
    }

    /** Calls back with the draft and its instance, or lists the problems if it has none. */
    public void withInstance(BiConsumer<Draft, Instance> action) {
        document.whenReviewed(reviewed -> {
            problemsShown.set(reviewed.instance().isEmpty());

            reviewed.instance().ifPresent(instance -> action.accept(reviewed.draft(), instance));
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

    /** Registers a way of going to one field. */
    public void onReveal(Field field, Runnable revealer) {
        revealers.add(cell -> {
            if (cell.field() == field) {
                revealer.run();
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

    /** Registers which choices of the bar a page does not use. */
    public void hideChoices(Page owner, ObservableValue<Set<SolveChoice>> unused) {
        Watch.now(
                () -> {
                    if (page.get() == owner) {
                        unusedChoices.set(unused.getValue());
                    }
                },
                page,
                unused);
    }

    /** Whether the view on show uses a choice of the bar. */
    public ReadOnlyObjectProperty<Boolean> uses(SolveChoice choice) {
        return Watch.derive(() -> !unusedChoices.get().contains(choice), unusedChoices);
    }

    /** Registers what tells whether a result on show is out of date, so that saving it asks first. */
    public void outOfDateWhen(BooleanSupplier condition) {
        outOfDate.add(condition);
    }

    boolean showsOutOfDate() {
        return outOfDate.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    public PendingWrites pendingWrites() {
        return pendingWrites;
    }

    /** Only the saves of the open file. A save waits for these, and never for an export, which may take minutes. */
    public PendingWrites pendingSaves() {
        return pendingSaves;
    }

    public Exports exports() {
        return new Exports(this, background);
    }

    private static boolean isTerm(Field field) {
        return field.spec().group() == ColumnGroup.TERMS
                || field == Field.SUPPLIER_ADDRESS
                || field == Field.ARTICLE_CODE;
    }
}
